package org.panelwright.diagram.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.panelwright.dsl.Places;
import org.panelwright.files.Place;
import org.panelwright.machine.Machine;
import org.panelwright.machine.ModuleId;
import org.panelwright.machine.Move;
import org.panelwright.machine.Reaction;
import org.panelwright.model.AttributeBlock;
import org.panelwright.model.Destination;
import org.panelwright.model.MenuDeclaration;
import org.panelwright.model.MenuEntry;
import org.panelwright.model.MoveAction;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.ReactionAction;
import org.panelwright.model.ReactionClause;
import org.panelwright.model.StateDeclaration;

/** Reads the arrows that leave a card. The text gives their words; the machine says where arguments lead. */
final class Arrows {
    /** An edge before it has its key. A {@code bare} one moves whichever switch is in the state. */
    record Arrow(
            String from, String to, Event event, String subject, boolean bare, List<String> details, Place action) {}

    /** What the arrows of one reaction share. */
    record Event(OptionalInt row, Edge.Kind kind, String cause, Place clause) {}

    private final Catalogue catalogue;
    private final List<String> switches;
    private final Optional<Machine> machine;
    private final Map<Place, Reaction> menuReactions = new HashMap<>();
    private final List<Arrow> arrows = new ArrayList<>();

    Arrows(Catalogue catalogue, List<String> switches, Optional<Machine> machine) {
        this.catalogue = catalogue;
        this.switches = switches;
        this.machine = machine;
        machine.map(Machine::states).orElse(List.of()).stream()
                .filter(state -> catalogue.isMenu(state.id()))
                .flatMap(state -> state.reactions().stream())
                .forEach(reaction -> menuReactions.put(reaction.place(), reaction));
    }

    List<Arrow> all() {
        return arrows;
    }

    /** A menu's items, each before those of its submenu. */
    static List<MenuEntry> items(List<MenuEntry> level) {
        return level.stream()
                .flatMap(item -> Stream.concat(Stream.of(item), items(item.getItems()).stream()))
                .toList();
    }

    void read(Catalogue.Entry entry) {
        if (entry.body() instanceof StateDeclaration state) {
            for (ReactionClause clause : EcoreUtil2.typeSelect(state.getMembers(), ReactionClause.class)) {
                Place place = Places.of(clause);
                Optional<Reaction> lowered = entry.state().stream()
                        .flatMap(each -> each.reactions().stream())
                        .filter(reaction -> reaction.place().equals(place))
                        .findFirst();
                boolean ruledOut = lowered.isEmpty()
                        && entry.state().isPresent()
                        && clause.getGuard() != null
                        && !state.getParameters().isEmpty();
                if (!ruledOut) {
                    clause(entry.id(), clause, lowered, Written.filledIn(state.getParameters(), call(entry)));
                }
            }
        } else if (entry.body() instanceof MenuDeclaration menu) {
            menu(entry.id(), menu);
        } else if (entry.body() instanceof AttributeBlock block) {
            link(entry.id(), Edge.Kind.PRESS, 0, block.getFirstPress());
            link(entry.id(), Edge.Kind.PRESS, 1, block.getSecondPress());
            link(entry.id(), Edge.Kind.END, 0, block.getFirstJump());
            link(entry.id(), Edge.Kind.END, 1, block.getSecondJump());
        }
    }

    private static String call(Catalogue.Entry entry) {
        return entry.declaration() instanceof StateDeclaration alias && alias.getInstance() != null
                ? Written.text(alias.getInstance())
                : entry.id();
    }

    private void menu(String id, MenuDeclaration menu) {
        List<MenuEntry> items = items(menu.getItems());
        for (int row = 0; row < items.size(); row++) {
            MenuEntry item = items.get(row);
            Optional<Reaction> lowered =
                    Optional.ofNullable(menuReactions.get(Places.of(item, PanelPackage.Literals.MENU_ENTRY__LABEL)));
            Event event = new Event(OptionalInt.of(row), Edge.Kind.PRESS, "select", Places.of(item));
            // Choosing an item first enters its own screen again, which the text does not say.
            moves(
                    id,
                    event,
                    List.of(),
                    item.getActions(),
                    groups(lowered).stream().skip(1).toList());
        }
        for (ReactionClause timeout : menu.getTimeouts()) {
            clause(id, timeout, Optional.ofNullable(menuReactions.get(Places.of(timeout))), UnaryOperator.identity());
        }
    }

    private void clause(
            String from, ReactionClause clause, Optional<Reaction> lowered, UnaryOperator<String> arguments) {
        Edge.Kind kind = switch (clause.getCause()) {
            case END -> Edge.Kind.END;
            case AFTER -> Edge.Kind.AFTER;
            default -> Edge.Kind.PRESS;
        };
        String cause = lowered.map(reaction -> reaction.trigger().describe().replaceFirst("^on ", ""))
                .orElseGet(() -> (clause.getCause().getName().toLowerCase(Locale.ROOT) + " "
                                + Written.text(clause.getDelay()))
                        .strip());
        Event event = new Event(OptionalInt.empty(), kind, cause, Places.of(clause));
        List<String> guard = Written.guard(clause.getGuard());
        List<String> sets = Written.assignments(clause.getActions());
        List<String> details =
                Stream.concat(guard.stream(), sets.stream()).map(arguments).toList();
        if (sets.size() == clause.getActions().size()) {
            arrows.add(new Arrow(from, from, event, "", false, details, event.clause()));
        } else {
            moves(from, event, details, clause.getActions(), groups(lowered));
        }
    }

    private void moves(
            String from, Event event, List<String> details, List<ReactionAction> actions, List<Move> lowered) {
        List<MoveAction> written = EcoreUtil2.typeSelect(actions, MoveAction.class);
        for (int i = 0; i < written.size(); i++) {
            MoveAction action = written.get(i);
            Optional<Move> move = lowered.size() == written.size() ? Optional.of(lowered.get(i)) : Optional.empty();
            String to = Optional.ofNullable(action.getDestination())
                    .flatMap(catalogue::direct)
                    .or(() -> move.flatMap(each -> catalogue.lowered(each.target())))
                    .orElseGet(() -> Written.text(action.getDestination()));
            String subject = Written.text(action, PanelPackage.Literals.MOVE_ACTION__SUBJECT);
            if (action.getSubject() instanceof org.panelwright.model.Parameter) {
                subject = move.flatMap(Move::module)
                        .map(id -> machine.orElseThrow().behaviour().module(id).name())
                        .orElse(subject);
            }
            arrows.add(new Arrow(from, to, event, subject, subject.isEmpty(), details, Places.of(action)));
        }
    }

    /** One move for each arrow: an arrow into a menu is lowered to a move for each of the menu's keys. */
    private List<Move> groups(Optional<Reaction> reaction) {
        List<Move> firsts = new ArrayList<>();
        Set<Optional<ModuleId>> inMenu = new HashSet<>();
        for (Move move : reaction.map(Reaction::moves).orElse(List.of())) {
            boolean menu = catalogue.isMenu(move.target());
            if (!menu || inMenu.contains(move.module())) {
                inMenu.clear();
            }
            if (inMenu.isEmpty()) {
                firsts.add(move);
            }
            if (menu) {
                inMenu.add(move.module());
            }
        }
        return firsts;
    }

    /** An address at which nothing is declared means "stay" to the firmware, so it gets no arrow. */
    private void link(String from, Edge.Kind kind, int slot, Destination destination) {
        if (destination == null) {
            return;
        }
        Optional<String> to = catalogue
                .direct(destination)
                .or(() -> Optional.ofNullable((EObject) destination.getTarget())
                        .map(unknown -> Written.text(destination)));
        Place place = Places.of(destination);
        Event event = new Event(OptionalInt.empty(), kind, kind == Edge.Kind.PRESS ? "press" : "jump", place);
        String subject = slot < switches.size() ? switches.get(slot) : "switch " + (slot + 1);
        to.ifPresent(id -> arrows.add(new Arrow(from, id, event, subject, false, List.of(), place)));
    }
}
