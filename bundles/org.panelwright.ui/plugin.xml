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
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.panelwright.ui.perspective" name="Panelwright" class="org.panelwright.ui.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.panelwright.ui.editor" name="Panel Editor" extensions="panel" default="true"
        class="org.panelwright.ui.editor.PanelEditor"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.panelwright.ui.designInput" class="org.panelwright.ui.editor.DesignInput$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.panelwright.menu.panel" label="Panel" mnemonic="P">
        <separator name="additions"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.panelwright.toolbar">
        <separator name="additions"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
