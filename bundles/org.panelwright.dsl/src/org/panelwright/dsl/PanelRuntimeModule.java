package org.panelwright.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.naming.SimpleNameProvider;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.impl.Serializer;
import org.panelwright.dsl.scoping.PanelScopeProvider;
import org.panelwright.dsl.syntax.PanelValueConverters;
import org.panelwright.dsl.syntax.ParseErrors;

/** The language's Xtext services. */
public class PanelRuntimeModule extends AbstractPanelRuntimeModule {
    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return PanelValueConverters.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return PanelScopeProvider.class;
    }

    @Override
    public Class<? extends IQualifiedNameProvider> bindIQualifiedNameProvider() {
        return SimpleNameProvider.class;
    }

    /** Nothing turns a model back into text, but every resource asks for a serializer. */
    @Override
    public Class<? extends ISerializer> bindISerializer() {
        return Serializer.class;
    }

    /** Unknown names are reported by the language's own rule. Xtext's list of them takes quadratic time to fill. */
    public ILinkingDiagnosticMessageProvider bindILinkingDiagnosticMessageProvider() {
        return context -> null;
    }

    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return ParseErrors.class;
    }
}
