<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.panelwright.ui.simulator.view" name="Simulator" icon="icons/simulator.svg"
        class="org.panelwright.ui.simulator.panel.SimulatorView"/>
    <view id="org.panelwright.ui.simulator.trace" name="Trace" icon="icons/trace.svg"
        class="org.panelwright.ui.simulator.panel.TraceView"/>
    <view id="org.panelwright.ui.simulator.scenarios" name="Scenarios" icon="icons/scenarios.svg"
        class="org.panelwright.ui.simulator.scenarios.ScenariosView"/>
  </extension>
</plugin>
