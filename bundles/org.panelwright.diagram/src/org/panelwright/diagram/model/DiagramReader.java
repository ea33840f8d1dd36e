package org.panelwright.diagram.model;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.panelwright.compiler.Compilation;
import org.panelwright.dsl.ParsedDesign;
import org.panelwright.dsl.Places;
import org.panelwright.files.Diagnostic;
import org.panelwright.files.Place;
import org.panelwright.machine.Durations;
import org.panelwright.machine.Look;
import org.panelwright.machine.Looks;
import org.panelwright.machine.Machine;
import org.panelwright.machine.hardware.Backlight;
import org.panelwright.machine.hardware.BacklightCode;
import org.panelwright.machine.hardware.Colour;
import org.panelwright.machine.hardware.Lamp;
import org.panelwright.model.AttributeBlock;
import org.panelwright.model.Binding;
import org.panelwright.model.MenuDeclaration;
import org.panelwright.model.MenuEntry;
import org.panelwright.model.Named;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.StateName;
import org.panelwright.model.SwitchDeclaration;

/** Makes the cards and edges of a design from its text, with the faces of its machine. */
final class DiagramReader {
    private final ParsedDesign parsed;
    private final Path file;
    private final Optional<Machine> machine;
    private final Catalogue catalogue;
    private final Map<Path, NavigableMap<Integer, List<Diagnostic>>> problems = new HashMap<>();
    private final Map<String, List<String>> starts = new HashMap<>();

    DiagramReader(ParsedDesign parsed, Compilation compilation) {
        this.parsed = parsed;
        file = Places.file(parsed.design().eResource());
        machine = SoundPart.of(parsed, compilation);
        catalogue = new Catalogue(parsed, machine);
        compilation
                .diagnostics()
                .forEach(problem -> problems.computeIfAbsent(problem.place().file(), key -> new TreeMap<>())
                        .computeIfAbsent(problem.place().offset(), key -> new ArrayList<>())
                        .add(problem));
    }

    Diagram read() {
        List<SwitchDeclaration> switches = parsed.own(SwitchDeclaration.class);
        switches.forEach(this::start);
        Arrows arrows = new Arrows(
                catalogue, switches.stream().map(SwitchDeclaration::getName).toList(), machine);
        for (int i = 0; i < catalogue.entries().size(); i++) {
            arrows.read(catalogue.entries().get(i));
        }
        List<Card> cards = catalogue.entries().stream().map(this::card).toList();
        // All uses of a state with parameters have equal places, but each has place objects of its own.
        Map<Place, String> lowered = new IdentityHashMap<>();
        Map<String, String> states = new HashMap<>();
        catalogue
                .entries()
                .forEach(entry -> entry.state().ifPresent(state -> {
                    states.put(state.name(), entry.id());
                    state.reactions().forEach(reaction -> lowered.put(reaction.place(), entry.id()));
                }));
        return new Diagram(file, cards, edges(arrows.all()), lowered, states);
    }

    private void start(SwitchDeclaration module) {
        Optional.ofNullable(module.getStart())
                .flatMap(catalogue::direct)
                .or(() -> machine.flatMap(each -> each.behaviour().moduleNamed(module.getName()))
                        .flatMap(lowered -> catalogue.lowered(lowered.start())))
                .ifPresent(id ->
                        starts.computeIfAbsent(id, key -> new ArrayList<>()).add(module.getName()));
    }

    private List<Edge> edges(List<Arrows.Arrow> arrows) {
        Map<String, Set<String>> visitors = visitors(arrows);
        Set<String> menus = catalogue.entries().stream()
                .filter(entry -> entry.declaration() instanceof MenuDeclaration)
                .map(Catalogue.Entry::id)
                .collect(Collectors.toSet());
        Map<List<String>, Integer> counts = new HashMap<>();
        List<Edge> edges = new ArrayList<>();
        for (Arrows.Arrow arrow : arrows) {
            Set<String> here = visitors.getOrDefault(arrow.from(), Set.of());
            String subject = arrow.subject();
            if (menus.contains(arrow.to()) && !subject.isEmpty()
                    || arrow.bare() && (menus.contains(arrow.from()) || menus.contains(arrow.to()))) {
                subject = "menu keys";
            } else if (arrow.bare()) {
                subject = here.size() == 1 ? here.iterator().next() : "this switch";
            }
            int ordinal = counts.merge(List.of(arrow.from(), arrow.to()), 1, Integer::sum) - 1;
            Arrows.Event event = arrow.event();
            edges.add(new Edge(
                    new Edge.Key(arrow.from(), arrow.to(), ordinal),
                    event.row(),
                    event.kind(),
                    event.cause(),
                    subject,
                    arrow.details(),
                    event.clause(),
                    arrow.action(),
                    within(arrow.action())));
        }
        return edges;
    }

    /** The switches that arrows can bring to each card, so that a bare arrow can name the one that it moves. */
    private Map<String, Set<String>> visitors(List<Arrows.Arrow> arrows) {
        Map<String, Set<String>> visitors = new HashMap<>();
        Function<String, Set<String>> at = id -> visitors.computeIfAbsent(id, key -> new HashSet<>());
        starts.forEach((id, names) -> at.apply(id).addAll(names));
        arrows.stream()
                .filter(arrow -> !arrow.subject().isEmpty())
                .forEach(arrow -> at.apply(arrow.to()).add(arrow.subject()));
        Map<String, List<Arrows.Arrow>> bare =
                arrows.stream().filter(Arrows.Arrow::bare).collect(Collectors.groupingBy(Arrows.Arrow::from));
        Deque<String> pending = new ArrayDeque<>(visitors.keySet());
        while (!pending.isEmpty()) {
            String id = pending.remove();
            for (Arrows.Arrow arrow : bare.getOrDefault(id, List.of())) {
                if (at.apply(arrow.to()).addAll(at.apply(id))) {
                    pending.add(arrow.to());
                }
            }
        }
        return visitors;
    }

    private Card card(Catalogue.Entry entry) {
        StateName declaration = entry.declaration();
        Place extent = Places.of(declaration);
        Place name = declaration.getName() == null
                ? Places.of(declaration, PanelPackage.Literals.ATTRIBUTE_BLOCK__ADDRESS)
                : Places.ofName(declaration);
        Optional<Map.Entry<Looks.Key, Look>> look =
                entry.state().map(state -> machine.orElseThrow().looks().first(state.id()));
        List<Card.Row> rows = declaration instanceof MenuDeclaration menu
                ? Arrows.items(menu.getItems()).stream().map(DiagramReader::row).toList()
                : List.of();
        return new Card(
                entry.id(),
                kind(entry),
                note(entry, extent),
                look.map(DiagramReader::shots).orElse(List.of()),
                look.map(DiagramReader::caption).orElse(""),
                rows,
                starts.getOrDefault(entry.id(), List.of()),
                name,
                extent,
                within(extent));
    }

    private static Card.Kind kind(Catalogue.Entry entry) {
        if (entry.declaration() instanceof StateDeclaration state) {
            if (state.getParameters().isEmpty()) {
                return Card.Kind.STATE;
            }
            return entry.id().equals(state.getName()) ? Card.Kind.TEMPLATE : Card.Kind.INSTANCE;
        }
        return entry.declaration() instanceof MenuDeclaration ? Card.Kind.MENU : Card.Kind.BLOCK;
    }

    private String note(Catalogue.Entry entry, Place extent) {
        List<String> notes = new ArrayList<>();
        if (entry.declaration() instanceof StateDeclaration state) {
            notes.add(state.getInstance() == null ? "" : "= " + Written.text(state.getInstance()));
            notes.add(state.getAddress() == null ? "" : "at " + Written.address(state.getAddress()));
            notes.add(state.isFinal() ? "final" : "");
            if (kind(entry) == Card.Kind.TEMPLATE) {
                notes.add(
                        state.getParameters().stream().map(Named::getName).collect(Collectors.joining(", ", "(", ")")));
            }
        } else if (entry.declaration() instanceof AttributeBlock block) {
            notes.add((block.isErased() ? "erased block" : "raw block")
                    + (block.getName() == null ? "" : " at " + Written.address(block.getAddress())));
        } else if (entry.declaration() instanceof MenuDeclaration menu) {
            notes.add(
                    menu.getBrowse() == null
                            ? "menu"
                            : Written.text(menu, PanelPackage.Literals.MENU_DECLARATION__BROWSE) + " browses, "
                                    + Written.text(menu, PanelPackage.Literals.MENU_DECLARATION__SELECT) + " selects");
        }
        notes.add(extent.file().equals(file) ? "" : "from " + extent.file().getFileName());
        return notes.stream().filter(note -> !note.isEmpty()).collect(Collectors.joining(", "));
    }

    private static List<Card.Shot> shots(Map.Entry<Looks.Key, Look> look) {
        Lamp lamp = look.getKey().part().lamp();
        return look.getValue().frames().stream()
                .map(frame -> new Card.Shot(
                        frame.face().bitmap(),
                        lamp.light(frame.backlight().on()),
                        lamp.light(frame.backlight().off())))
                .toList();
    }

    private static String caption(Map.Entry<Looks.Key, Look> shown) {
        Look look = shown.getValue();
        Lamp lamp = shown.getKey().part().lamp();
        Backlight light = look.frames().get(0).backlight();
        Function<BacklightCode, String> word = code -> lamp.name(code)
                .map(Colour::word)
                .orElseGet(() -> String.format("#%06X", lamp.light(code).packed()));
        return look.isStill()
                ? word.apply(light.on()) + (light.blinks() ? " blink " + word.apply(light.off()) : "")
                : Durations.describe(look.pass()) + " loop" + (look.passes() == 1 ? "" : " × " + look.passes());
    }

    private static Card.Row row(MenuEntry item) {
        int depth = 0;
        for (MenuEntry at = item; at.eContainer() instanceof MenuEntry parent; at = parent) {
            depth++;
        }
        List<String> details = new ArrayList<>(Written.guard(item.getGuard()));
        if (item.getBinding() != Binding.NONE) {
            details.add(item.getBinding().getName().toLowerCase(Locale.ROOT) + " "
                    + Written.text(item, PanelPackage.Literals.MENU_ENTRY__VARIABLE));
        }
        details.addAll(Written.assignments(item.getActions()));
        String label = item.getLabel().stream().filter(Objects::nonNull).collect(Collectors.joining(" "));
        return new Card.Row(
                depth,
                label,
                String.join(", ", details).replace(", set ", ", "),
                item.isSubmenu(),
                Places.of(item, PanelPackage.Literals.MENU_ENTRY__LABEL),
                Places.of(item));
    }

    private List<Diagnostic> within(Place place) {
        return problems
                .getOrDefault(place.file(), Collections.emptyNavigableMap())
                .subMap(place.offset(), place.offset() + place.length())
                .values()
                .stream()
                .flatMap(List::stream)
                .toList();
    }
}
