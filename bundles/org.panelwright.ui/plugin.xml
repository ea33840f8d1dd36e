<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="designPane" name="Designer pane of the panel editor"/>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.panelwright.ui.app.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.panelwright.ui.application" name="Panelwright">
      <property name="appName" value="Panelwright"/>
      <property name="windowImages" value="icons/panel.svg,icons/logo.svg,icons/window.svg"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.panelwright.ui.light"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.panelwright.ui.light" label="Panelwright Light" basestylesheeturi="css/light.css"/>
    <theme id="org.panelwright.ui.dark" label="Panelwright Dark" basestylesheeturi="css/dark.css" os="linux"/>
    <theme id="org.panelwright.ui.dark" label="Panelwright Dark" basestylesheeturi="css/dark.css" os="macosx"/>
    <theme id="org.panelwright.ui.dark" label="Panelwright Dark" basestylesheeturi="css/dark-windows.css" os="win32"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.panelwright.ui.perspective" name="Panelwright" icon="icons/panel.svg" class="org.panelwright.ui.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.panelwright.ui.editor" name="Panel Editor" icon="icons/panel.svg" extensions="panel" default="true"
        class="org.panelwright.ui.editor.PanelEditor" contributorClass="org.panelwright.ui.editor.StatusContributor"/>
    <editor id="org.panelwright.ui.start" name="Start" icon="icons/home.svg" class="org.panelwright.ui.start.StartPage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.panelwright.ui.problems" name="Problems" icon="icons/problems.svg" class="org.panelwright.ui.problems.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.panelwright.ui.newPanel" name="Panel" icon="icons/panel.svg" class="org.panelwright.ui.start.NewPanelWizard"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.panelwright.ui.new" name="New Panel" defaultHandler="org.panelwright.ui.app.WindowCommands"/>
    <command id="org.panelwright.ui.open" name="Open" defaultHandler="org.panelwright.ui.app.WindowCommands"/>
    <command id="org.panelwright.ui.startPage" name="Start Page" defaultHandler="org.panelwright.ui.app.WindowCommands"/>
    <command id="org.panelwright.ui.switchTheme" name="Switch Light and Dark" defaultHandler="org.panelwright.ui.app.WindowCommands"/>
    <command id="org.panelwright.ui.resetLayout" name="Reset Layout" defaultHandler="org.panelwright.ui.app.WindowCommands"/>
    <command id="org.panelwright.ui.about" name="About Panelwright" defaultHandler="org.panelwright.ui.app.WindowCommands"/>
    <command id="org.panelwright.ui.definition" name="Go to Definition"/>
    <command id="org.panelwright.ui.references" name="Find References"/>
    <command id="org.panelwright.ui.rename" name="Rename"/>
    <command id="org.panelwright.ui.comment" name="Toggle Comment"/>
    <command id="org.panelwright.ui.format" name="Format"/>
    <command id="org.panelwright.ui.quickFix" name="Quick Fix"/>
    <command id="org.panelwright.ui.panes" name="Choose Panes">
      <commandParameter id="mode" name="Panes" optional="false"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.panelwright.ui.panes" class="org.panelwright.ui.editor.PaneCommand">
      <enabledWhen><with variable="activeEditorId"><equals value="org.panelwright.ui.editor"/></with></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.panelwright.ui.text" name="Editing a Panel's Text" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+1" commandId="org.panelwright.ui.quickFix" contextId="org.panelwright.ui.text"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F3" commandId="org.panelwright.ui.definition" contextId="org.panelwright.ui.text"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+G" commandId="org.panelwright.ui.references" contextId="org.panelwright.ui.text"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F2" commandId="org.panelwright.ui.rename" contextId="org.panelwright.ui.text"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.panelwright.ui.comment" contextId="org.panelwright.ui.text"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.panelwright.ui.format" contextId="org.panelwright.ui.text"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>

    <!-- The product's own scheme. A key without a command takes away one of the platform's. -->
    <scheme id="org.panelwright.ui.keys" name="Panelwright" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="org.panelwright.ui.new" schemeId="org.panelwright.ui.keys"/>
    <key sequence="M1+O" commandId="org.panelwright.ui.open" schemeId="org.panelwright.ui.keys"/>
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" schemeId="org.panelwright.ui.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.panelwright.ui.keys"/>
    <key sequence="M3+1" commandId="org.panelwright.ui.panes" schemeId="org.panelwright.ui.keys"><parameter id="mode" value="TEXT"/></key>
    <key sequence="M3+2" commandId="org.panelwright.ui.panes" schemeId="org.panelwright.ui.keys"><parameter id="mode" value="SPLIT"/></key>
    <key sequence="M3+3" commandId="org.panelwright.ui.panes" schemeId="org.panelwright.ui.keys"><parameter id="mode" value="DESIGN"/></key>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.panelwright.menu.panel" label="Panel" mnemonic="P">
        <separator name="additions"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:view?after=panes">
      <command commandId="org.panelwright.ui.panes" label="Text" style="radio">
        <parameter name="mode" value="TEXT"/>
      </command>
      <command commandId="org.panelwright.ui.panes" label="Split" style="radio">
        <parameter name="mode" value="SPLIT"/>
      </command>
      <command commandId="org.panelwright.ui.panes" label="Design" style="radio">
        <parameter name="mode" value="DESIGN"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.panelwright.toolbar.panes">
        <command commandId="org.panelwright.ui.panes" label="&#x2002;Text&#x2002;" style="toggle" mode="FORCE_TEXT" tooltip="Show the text alone">
          <parameter name="mode" value="TEXT"/>
        </command>
        <command commandId="org.panelwright.ui.panes" label="&#x2002;Split&#x2002;" style="toggle" mode="FORCE_TEXT" tooltip="Show the text beside the diagram">
          <parameter name="mode" value="SPLIT"/>
        </command>
        <command commandId="org.panelwright.ui.panes" label="&#x2002;Design&#x2002;" style="toggle" mode="FORCE_TEXT" tooltip="Show the diagram alone">
          <parameter name="mode" value="DESIGN"/>
        </command>
      </toolbar>
      <toolbar id="org.panelwright.toolbar">
        <separator name="additions"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
