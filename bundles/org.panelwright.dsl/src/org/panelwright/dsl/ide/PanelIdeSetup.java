package org.panelwright.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.panelwright.dsl.PanelRuntimeModule;
import org.panelwright.dsl.PanelStandaloneSetup;

/** Starts the language together with its content-assist parser. */
public class PanelIdeSetup extends PanelStandaloneSetup {
    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new PanelRuntimeModule(), new PanelIdeModule()));
    }
}
