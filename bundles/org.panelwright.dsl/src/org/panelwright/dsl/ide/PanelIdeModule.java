package org.panelwright.dsl.ide;

/** The content-assist parser. The editing services extend this module. */
public class PanelIdeModule extends AbstractPanelIdeModule {}
