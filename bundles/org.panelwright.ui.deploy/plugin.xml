<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.panelwright.ui.deploy.flashMap" name="Flash Map" icon="icons/map.svg"
        class="org.panelwright.ui.deploy.map.FlashMapView"/>
    <view id="org.panelwright.ui.deploy.monitor" name="Monitor" icon="icons/monitor.svg"
        class="org.panelwright.ui.deploy.monitor.MonitorView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.panelwright.ui.deploy.category" name="Kit"/>
    <command id="org.panelwright.ui.deploy.flash" name="Flash" categoryId="org.panelwright.ui.deploy.category"
        description="Flash the design in the editor"/>
    <command id="org.panelwright.ui.deploy.verify" name="Verify" categoryId="org.panelwright.ui.deploy.category"
        description="Check that the kit holds the design in the editor"/>
    <command id="org.panelwright.ui.deploy.options" name="Flash Options…" categoryId="org.panelwright.ui.deploy.category"
        description="Choose the port and how to flash"/>
    <command id="org.panelwright.ui.deploy.flashFile" name="Flash a File…" categoryId="org.panelwright.ui.deploy.category"
        description="Flash a .flash file, such as a backup"/>
    <command id="org.panelwright.ui.deploy.verifyFile" name="Verify Against a File…" categoryId="org.panelwright.ui.deploy.category"
        description="Check that the kit holds a .flash file"/>
    <command id="org.panelwright.ui.deploy.backUp" name="Back Up the Kit…" categoryId="org.panelwright.ui.deploy.category"
        description="Save the addresses that are in use"/>
    <command id="org.panelwright.ui.deploy.backUpAll" name="Back Up Every Address…" categoryId="org.panelwright.ui.deploy.category"
        description="Save the whole flash, which takes minutes"/>
    <command id="org.panelwright.ui.deploy.monitor" name="Monitor the Kit" categoryId="org.panelwright.ui.deploy.category"
        description="Follow a running kit and send it commands"/>
    <command id="org.panelwright.ui.deploy.selfTest" name="Self-Test…" categoryId="org.panelwright.ui.deploy.category"
        description="Measure what the kit's manual leaves open"/>
    <command id="org.panelwright.ui.deploy.importFile" name="Import a Backup or a Workbook…" categoryId="org.panelwright.ui.deploy.category"/>
    <command id="org.panelwright.ui.deploy.importFolder" name="Import a Communicator Folder…" categoryId="org.panelwright.ui.deploy.category"/>
    <command id="org.panelwright.ui.deploy.exportFolder" name="Export a Communicator Folder…" categoryId="org.panelwright.ui.deploy.category"/>
    <command id="org.panelwright.ui.deploy.exportArrays" name="Export C Arrays…" categoryId="org.panelwright.ui.deploy.category"/>
    <command id="org.panelwright.ui.deploy.exportFlash" name="Export a Flash File…" categoryId="org.panelwright.ui.deploy.category"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.panelwright.ui.deploy.flash" class="org.panelwright.ui.deploy.Commands">
      <enabledWhen><with variable="activeEditorId"><equals value="org.panelwright.ui.editor"/></with></enabledWhen>
    </handler>
    <handler commandId="org.panelwright.ui.deploy.verify" class="org.panelwright.ui.deploy.Commands">
      <enabledWhen><with variable="activeEditorId"><equals value="org.panelwright.ui.editor"/></with></enabledWhen>
    </handler>
    <handler commandId="org.panelwright.ui.deploy.options" class="org.panelwright.ui.deploy.Commands"/>
    <handler commandId="org.panelwright.ui.deploy.flashFile" class="org.panelwright.ui.deploy.Commands"/>
    <handler commandId="org.panelwright.ui.deploy.verifyFile" class="org.panelwright.ui.deploy.Commands"/>
    <handler commandId="org.panelwright.ui.deploy.backUp" class="org.panelwright.ui.deploy.Commands"/>
    <handler commandId="org.panelwright.ui.deploy.backUpAll" class="org.panelwright.ui.deploy.Commands"/>
    <handler commandId="org.panelwright.ui.deploy.monitor" class="org.panelwright.ui.deploy.Commands"/>
    <handler commandId="org.panelwright.ui.deploy.selfTest" class="org.panelwright.ui.deploy.Commands"/>
    <handler commandId="org.panelwright.ui.deploy.importFile" class="org.panelwright.ui.deploy.Commands"/>
    <handler commandId="org.panelwright.ui.deploy.importFolder" class="org.panelwright.ui.deploy.Commands"/>
    <handler commandId="org.panelwright.ui.deploy.exportFolder" class="org.panelwright.ui.deploy.Commands">
      <enabledWhen><with variable="activeEditorId"><equals value="org.panelwright.ui.editor"/></with></enabledWhen>
    </handler>
    <handler commandId="org.panelwright.ui.deploy.exportArrays" class="org.panelwright.ui.deploy.Commands">
      <enabledWhen><with variable="activeEditorId"><equals value="org.panelwright.ui.editor"/></with></enabledWhen>
    </handler>
    <handler commandId="org.panelwright.ui.deploy.exportFlash" class="org.panelwright.ui.deploy.Commands">
      <enabledWhen><with variable="activeEditorId"><equals value="org.panelwright.ui.editor"/></with></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.panelwright.ui.deploy.flash" sequence="M1+U"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.panelwright.menu.panel?after=additions">
      <separator name="org.panelwright.ui.deploy.design" visible="true"/>
      <command commandId="org.panelwright.ui.deploy.flash" mnemonic="F" icon="icons/flash.svg"/>
      <command commandId="org.panelwright.ui.deploy.verify" mnemonic="V"/>
      <command commandId="org.panelwright.ui.deploy.options" mnemonic="O" icon="icons/options.svg"/>
      <separator name="org.panelwright.ui.deploy.files" visible="true"/>
      <command commandId="org.panelwright.ui.deploy.flashFile" mnemonic="l"/>
      <command commandId="org.panelwright.ui.deploy.verifyFile" mnemonic="g"/>
      <command commandId="org.panelwright.ui.deploy.backUp" mnemonic="B"/>
      <command commandId="org.panelwright.ui.deploy.backUpAll" mnemonic="E"/>
      <separator name="org.panelwright.ui.deploy.kit" visible="true"/>
      <command commandId="org.panelwright.ui.deploy.monitor" mnemonic="M" icon="icons/monitor.svg"/>
      <command commandId="org.panelwright.ui.deploy.selfTest" mnemonic="T"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.panelwright.toolbar?after=additions">
      <command commandId="org.panelwright.ui.deploy.flash" icon="icons/flash.svg" mode="FORCE_TEXT"
          tooltip="Flash the design in the editor"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=exchange">
      <menu label="Import" mnemonic="I">
        <command commandId="org.panelwright.ui.deploy.importFile" label="Backup or Workbook…" mnemonic="B"/>
        <command commandId="org.panelwright.ui.deploy.importFolder" label="Communicator Folder…" mnemonic="C"/>
      </menu>
      <menu label="Export" mnemonic="E">
        <command commandId="org.panelwright.ui.deploy.exportFolder" label="Communicator Folder…" mnemonic="C"/>
        <command commandId="org.panelwright.ui.deploy.exportArrays" label="C Arrays…" mnemonic="A"/>
        <command commandId="org.panelwright.ui.deploy.exportFlash" label="Flash File…" mnemonic="F"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
