<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.panelwright.ui.inspector.view" name="Inspector" icon="icons/inspector.png"
        class="org.panelwright.ui.inspector.InspectorView"/>
  </extension>
</plugin>
