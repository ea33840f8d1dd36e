<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.panelwright.ide.feature"><category name="panelwright"/></feature>
  <category-def name="panelwright" label="Panelwright"/>
</site>
