package org.panelwright.dsl.scoping;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.panelwright.model.Named;

/** Gives Xtext's linker and content assist the language's {@link Names}. */
public class PanelScopeProvider implements IScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        List<NameKind> kinds = NameKind.wantedBy(reference);
        return new AbstractScope(IScope.NULLSCOPE, false) {
            @Override
            protected Iterable<IEObjectDescription> getAllLocalElements() {
                return Names.visible(context, kinds).stream()
                        .map(PanelScopeProvider::describe)
                        .toList();
            }

            @Override
            protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
                return Names.find(context, kinds, name.toString()).map(PanelScopeProvider::describe).stream()
                        .toList();
            }
        };
    }

    private static IEObjectDescription describe(Named named) {
        return EObjectDescription.create(named.getName(), named);
    }
}
