<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.panelwright.ide.feature" label="Panelwright" version="0.1.0.qualifier" provider-name="Panelwright">
  <description>The editor, designer, simulator and flashing views.</description>
  <includes id="org.panelwright.core.feature" version="0.0.0"/>
  <plugin id="org.panelwright.authoring" version="0.0.0"/>
  <plugin id="org.panelwright.ui" version="0.0.0"/>
  <plugin id="org.panelwright.ui.designer" version="0.0.0"/>
  <plugin id="org.panelwright.ui.inspector" version="0.0.0"/>
  <plugin id="org.panelwright.ui.simulator" version="0.0.0"/>
  <plugin id="org.panelwright.ui.deploy" version="0.0.0"/>
  <plugin id="org.panelwright.ui.live" version="0.0.0"/>
</feature>
