package org.panelwright.dsl.scoping;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.XtextResource;
import org.panelwright.machine.hardware.Colour;
import org.panelwright.model.Declaration;
import org.panelwright.model.Design;
import org.panelwright.model.Named;
import org.panelwright.model.NamedColour;
import org.panelwright.model.PanelFactory;
import org.panelwright.model.Parameter;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.SwitchDeclaration;
import org.panelwright.model.VariableDeclaration;

/** Every name that a file can use: its own, those it imports, and the colours. The first declaration of a name wins. */
public final class Names {
    private static final Map<String, Named> COLOURS = new LinkedHashMap<>();

    static {
        for (String word : Colour.words()) {
            NamedColour colour = PanelFactory.eINSTANCE.createNamedColour();
            colour.setName(word);
            COLOURS.put(word, colour);
        }
    }

    private final Map<NameKind, Map<String, Named>> names = new EnumMap<>(NameKind.class);

    private Names(Resource resource) {
        for (NameKind kind : NameKind.values()) {
            names.put(kind, kind == NameKind.COLOUR ? COLOURS : new LinkedHashMap<>());
        }
        for (Design design : Imports.closure(resource)) {
            for (Declaration declaration : design.getDeclarations()) {
                boolean foreignSwitch = declaration instanceof SwitchDeclaration && design.eResource() != resource;
                if (declaration instanceof Named named && !foreignSwitch) {
                    add(NameKind.of(named), named);
                }
                if (declaration instanceof VariableDeclaration variable) {
                    variable.getSymbols().forEach(symbol -> add(NameKind.SYMBOL, symbol));
                }
            }
        }
    }

    /** The names for the file that holds {@code context}; kept until that file changes. */
    public static Names around(EObject context) {
        XtextResource resource = (XtextResource) context.eResource();
        return resource.getCache().get(Names.class, resource, () -> new Names(resource));
    }

    /** What a name means at {@code context}. */
    public static Optional<Named> find(EObject context, List<NameKind> kinds, String name) {
        for (Parameter parameter : parameters(context)) {
            if (name.equals(parameter.getName())) {
                return Optional.of(parameter);
            }
        }
        Names known = around(context);
        return kinds.stream().flatMap(kind -> known.find(kind, name).stream()).findFirst();
    }

    /** All that can be named at {@code context}. */
    public static List<Named> visible(EObject context, List<NameKind> kinds) {
        List<Named> visible = new ArrayList<>(parameters(context));
        Names known = around(context);
        kinds.forEach(kind -> visible.addAll(known.names.get(kind).values()));
        visible.removeIf(named -> named.getName() == null);
        return visible;
    }

    public Optional<Named> find(NameKind kind, String name) {
        return Optional.ofNullable(names.get(kind).get(kind == NameKind.COLOUR ? name.toLowerCase(Locale.ROOT) : name));
    }

    private static List<Parameter> parameters(EObject context) {
        StateDeclaration state = EcoreUtil2.getContainerOfType(context, StateDeclaration.class);
        return state == null ? List.of() : state.getParameters();
    }

    private void add(NameKind kind, Named named) {
        if (named.getName() != null) {
            names.get(kind).putIfAbsent(named.getName(), named);
        }
    }
}
