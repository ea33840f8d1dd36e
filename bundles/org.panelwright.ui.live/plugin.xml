<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <category id="org.panelwright.ui.live.category" name="Live"/>
    <command id="org.panelwright.ui.live.toggle" name="Go Live" categoryId="org.panelwright.ui.live.category"
        description="Run the design on wired modules as you edit it"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.panelwright.ui.live.toggle" class="org.panelwright.ui.live.GoLive">
      <enabledWhen><with variable="activeEditorId"><equals value="org.panelwright.ui.editor"/></with></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.panelwright.menu.panel?after=additions">
      <separator name="org.panelwright.ui.live" visible="true"/>
      <command commandId="org.panelwright.ui.live.toggle" icon="icons/live.svg" style="toggle"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.panelwright.toolbar?after=additions">
      <command commandId="org.panelwright.ui.live.toggle" icon="icons/live.svg" style="toggle" mode="FORCE_TEXT"
          tooltip="Run the design on wired modules as you edit it"/>
    </menuContribution>
  </extension>
</plugin>
