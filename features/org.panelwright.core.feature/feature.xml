<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.panelwright.core.feature" label="Panelwright Core" version="0.1.0.qualifier" provider-name="Panelwright">
  <description>The language, compiler, deploy targets and command line.</description>
  <plugin id="org.panelwright.files" version="0.0.0"/>
  <plugin id="org.panelwright.pixels" version="0.0.0"/>
  <plugin id="org.panelwright.machine" version="0.0.0"/>
  <plugin id="org.panelwright.flash" version="0.0.0"/>
  <plugin id="org.panelwright.model" version="0.0.0"/>
  <plugin id="org.panelwright.dsl" version="0.0.0"/>
  <plugin id="org.panelwright.compiler" version="0.0.0"/>
  <plugin id="org.panelwright.editing" version="0.0.0"/>
  <plugin id="org.panelwright.diagram" version="0.0.0"/>
  <plugin id="org.panelwright.exchange" version="0.0.0"/>
  <plugin id="org.panelwright.scenario" version="0.0.0"/>
  <plugin id="org.panelwright.deploy" version="0.0.0"/>
  <plugin id="org.panelwright.deploy.kit" version="0.0.0"/>
  <plugin id="org.panelwright.deploy.gpio" version="0.0.0"/>
  <plugin id="org.panelwright.cli" version="0.0.0"/>
</feature>
