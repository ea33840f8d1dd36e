package org.panelwright.dsl;

import com.google.inject.Injector;
import org.panelwright.model.PanelPackage;

/** Starts the language without the extension registry, in the same way for the command line and the workbench. */
public class PanelStandaloneSetup extends PanelStandaloneSetupGenerated {
    private static final class Shared {
        static final Injector INJECTOR = new PanelStandaloneSetup().createInjectorAndDoEMFRegistration();
    }

    /** The injector for parsing and linking, made on first use. */
    public static Injector shared() {
        return Shared.INJECTOR;
    }

    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        PanelPackage.eINSTANCE.getNsURI();
        return super.createInjectorAndDoEMFRegistration();
    }
}
