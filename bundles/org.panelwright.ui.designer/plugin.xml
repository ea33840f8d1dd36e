<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.panelwright.ui.designPane">
    <pane class="org.panelwright.ui.designer.DesignerPane"/>
  </extension>
</plugin>
