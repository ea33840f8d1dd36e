package org.panelwright.editing.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.panelwright.compiler.Compilation;
import org.panelwright.compiler.DesignCompiler;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.dsl.PartWords;
import org.panelwright.dsl.Places;
import org.panelwright.dsl.scoping.NameKind;
import org.panelwright.editing.Hover;
import org.panelwright.editing.names.Mention;
import org.panelwright.editing.names.Source;
import org.panelwright.files.Place;
import org.panelwright.machine.State;
import org.panelwright.machine.hardware.BacklightCode;
import org.panelwright.machine.hardware.Board;
import org.panelwright.machine.hardware.Colour;
import org.panelwright.machine.hardware.Lamp;
import org.panelwright.machine.hardware.Part;
import org.panelwright.model.AttributeBlock;
import org.panelwright.model.Lighting;
import org.panelwright.model.Loop;
import org.panelwright.model.MenuDeclaration;
import org.panelwright.model.MenuEntry;
import org.panelwright.model.Named;
import org.panelwright.model.NamedColour;
import org.panelwright.model.NumberLiteral;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.Parameter;
import org.panelwright.model.Picture;
import org.panelwright.model.PictureDeclaration;
import org.panelwright.model.RgbLiteral;
import org.panelwright.model.Show;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.SwitchDeclaration;
import org.panelwright.model.Symbol;
import org.panelwright.model.TimeLiteral;
import org.panelwright.model.VariableDeclaration;
import org.panelwright.pixels.Raster;
import org.panelwright.pixels.Rgb;

/** Explains what is under the pointer. */
public final class Hovers {
    private static final String PROBE = "_hovered_";

    private final Source source;
    private final DesignCompiler compiler;
    private final List<String> lines = new ArrayList<>();
    private final List<Hover.Preview> previews = new ArrayList<>();

    public Hovers(Source source, DesignCompiler compiler) {
        this.source = source;
        this.compiler = compiler;
    }

    public Optional<Hover> at(int offset) {
        Optional<Mention> mention = Mention.at(source, offset);
        if (mention.isPresent()) {
            return Optional.of(hover(
                    mention.get().offset(),
                    mention.get().name().length(),
                    named(mention.get().target())));
        }
        return source.leafAt(offset)
                .flatMap(leaf -> other(leaf).map(title -> hover(leaf.getOffset(), leaf.getLength(), title)));
    }

    private Hover hover(int offset, int length, String title) {
        return new Hover(offset, length, title, List.copyOf(lines), List.copyOf(previews));
    }

    private String named(Named named) {
        String name = named.getName();
        if (named instanceof NamedColour) {
            Colour colour = Colour.named(name).orElseThrow();
            colour(lamp -> lamp.code(colour));
            return "colour " + name;
        }
        if (named.eResource() != source.resource()) {
            lines.add("From " + Places.file(named.eResource()).getFileName());
        }
        if (named instanceof Parameter || named instanceof Symbol) {
            return (named instanceof Symbol ? "value " : "parameter ") + name + " of "
                    + ((Named) named.eContainer()).getName();
        }
        if (named instanceof VariableDeclaration variable) {
            variable(variable);
        } else if (named instanceof PictureDeclaration) {
            picture(name);
        } else if (named instanceof SwitchDeclaration module) {
            part(module).ifPresent(part -> lines.add("Part: " + part.words()));
            if (module.getStart() != null) {
                lines.add("Starts in " + written(module.getStart()));
            }
            return (module.isDisplay() ? "display " : "switch ") + name;
        } else {
            states(state -> state.declaration().equals(name) && state.kind() != State.Kind.MENU_KEY);
            return (named instanceof MenuDeclaration
                            ? "menu "
                            : named instanceof StateDeclaration ? "state " : "block ")
                    + name;
        }
        return NameKind.of(named).noun() + " " + name;
    }

    private Optional<String> other(ILeafNode leaf) {
        EObject owner = Source.owner(leaf);
        if (owner instanceof RgbLiteral rgb && rgb.getValue() != null) {
            colour(lamp -> Optional.of(lamp.nearest(Rgb.of(rgb.getValue()))));
            return Optional.of("colour " + leaf.getText());
        }
        if (owner instanceof NumberLiteral number
                && owner.eContainer() instanceof Lighting
                && number.getValue() != null
                && number.getValue() <= 0xFF) {
            colour(lamp -> Optional.of(new BacklightCode(number.getValue())));
            return Optional.of("backlight code " + leaf.getText());
        }
        StateDeclaration state = EcoreUtil2.getContainerOfType(owner, StateDeclaration.class);
        if (owner instanceof Picture picture
                && (state == null || state.getParameters().isEmpty())
                && !written(picture).matches("(?s).*\"[^\"]*\\{.*")) {
            picture(written(picture));
            return previews.isEmpty() ? Optional.empty() : Optional.of("picture");
        }
        if (state != null
                && (owner == state
                        || owner instanceof Picture
                        || owner instanceof Show
                        || owner instanceof Loop
                        || owner instanceof TimeLiteral)) {
            return Optional.of(named(state));
        }
        if (owner instanceof MenuEntry || owner instanceof AttributeBlock) {
            Place whole = Places.of(owner);
            states(each -> each.kind() != State.Kind.MENU_KEY
                    && each.place().file().equals(whole.file())
                    && whole.contains(each.place().offset()));
            return Optional.of(
                    owner instanceof MenuEntry entry ? "item " + String.join(" ", entry.getLabel()) : "block");
        }
        return Optional.empty();
    }

    private void variable(VariableDeclaration variable) {
        List<String> symbols =
                variable.getSymbols().stream().map(Symbol::getName).toList();
        if (!symbols.isEmpty()) {
            lines.add("One of " + String.join(", ", symbols));
        } else {
            lines.add(
                    variable.getLow() == null
                            ? "true or false"
                            : "A whole number from " + variable.getLow() + " to " + variable.getHigh());
        }
        if (variable.getInitial() != null) {
            lines.add("Starts as " + written(variable.getInitial()));
        }
    }

    private void colour(Function<Lamp, Optional<BacklightCode>> code) {
        List<Part> parts = ParsedDesign.declarations(source.design(), SwitchDeclaration.class).stream()
                .flatMap(module -> part(module).stream())
                .distinct()
                .toList();
        for (Part part : parts.isEmpty() ? List.of(Part.LCD36X24) : parts) {
            Optional<BacklightCode> found = code.apply(part.lamp());
            lines.add(found.map(each -> "Code " + each + " on ").orElse("Not available on ") + part.words());
            found.ifPresent(each -> {
                Rgb light = part.lamp().light(each);
                Raster patch = new Raster(48, 24);
                patch.fill(light);
                previews.add(new Hover.Preview(patch, String.format("#%06X", light.packed())));
            });
        }
    }

    private Optional<Part> part(SwitchDeclaration module) {
        return Optional.ofNullable(source.design().getBoard())
                .flatMap(Board::named)
                .flatMap(board -> PartWords.resolve(board, module.getParts()));
    }

    /** The compiler draws only states, so the picture is given one. */
    private void picture(String written) {
        compile("\nstate " + PROBE + " { show " + written + " }")
                .machine()
                .ifPresent(machine -> machine.behaviour()
                        .stateNamed(PROBE)
                        .ifPresent(state -> previews.addAll(new StateFacts(machine, List.of(state)).previews(false))));
    }

    private void states(Predicate<State> wanted) {
        Compilation compilation = compile("");
        if (compilation.machine().isEmpty()) {
            lines.add("No preview while the design has errors");
        }
        compilation.machine().ifPresent(machine -> {
            StateFacts facts = new StateFacts(
                    machine, machine.states().stream().filter(wanted).toList());
            previews.addAll(facts.previews(true));
            lines.addAll(facts.lines(
                    compilation.program().filter(program -> !source.design().isLibrary())));
        });
    }

    /** A library is shown as if it were a panel. Its heading is blanked, so that every place stays where it is. */
    private Compilation compile(String addition) {
        String text = source.text();
        if (source.design().isLibrary()) {
            Place name = Places.of(source.design(), PanelPackage.Literals.DESIGN__NAME);
            text = "panel P on gpio\n" + text.substring(name.offset() + name.length()) + "\nswitch " + PROBE
                    + " lcd36x24 starts " + PROBE + "start\nstate " + PROBE + "start { backlight white }";
        }
        return compiler.compile(source.file(), text + addition);
    }

    private static String written(EObject object) {
        return NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(object));
    }
}
