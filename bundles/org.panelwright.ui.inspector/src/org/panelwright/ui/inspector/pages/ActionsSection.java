package org.panelwright.ui.inspector.pages;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.panelwright.authoring.Action;
import org.panelwright.authoring.Draft;
import org.panelwright.authoring.ReactionEdits;
import org.panelwright.authoring.VariableValues;
import org.panelwright.dsl.scoping.NameKind;
import org.panelwright.dsl.scoping.Names;
import org.panelwright.model.Binding;
import org.panelwright.model.Declaration;
import org.panelwright.model.MenuDeclaration;
import org.panelwright.model.MenuEntry;
import org.panelwright.model.Named;
import org.panelwright.model.ReactionAction;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.StateName;
import org.panelwright.model.SwitchDeclaration;
import org.panelwright.model.VariableDeclaration;
import org.panelwright.ui.inspector.form.Cell;
import org.panelwright.ui.inspector.form.Glyph;
import org.panelwright.ui.inspector.form.Strip;
import org.panelwright.ui.inspector.session.Gesture;
import org.panelwright.ui.inspector.session.Section;
import org.panelwright.ui.inspector.session.Session;

/** The moves and assignments of a reaction or a menu item, a row each. */
final class ActionsSection extends Section {
    private static final String MOVE = "move ";
    private static final String SET = "set ";

    /** Rows whose state takes arguments that have yet to be typed, with a pattern for them. */
    private final Map<String, String> patterns = new HashMap<>();

    ActionsSection(Session session) {
        super(session);
    }

    void fill(String prefix, EObject owner) {
        List<ReactionAction> all = ReactionEdits.actions(owner);
        for (int i = 0; i < all.size(); i++) {
            ReactionAction written = all.get(i);
            String key = prefix + "action " + i + " ";
            Action action = Action.of(written);
            String present = action instanceof Action.Go go
                    ? MOVE + go.subject().orElse("")
                    : SET + ((Action.Assign) action).variable();
            form.row().word("");
            form.width(10);
            choice(
                    key + "subject",
                    present,
                    subjects(owner).stream()
                            .map(id -> Cell.of(id, label(owner, id)).selected(id.equals(present)))
                            .toList(),
                    id -> id.equals(present)
                            ? List.of()
                            : ReactionEdits.replaceAction(
                                    draft(),
                                    written,
                                    action instanceof Action.Go go && id.startsWith(MOVE)
                                            ? new Action.Go(subject(id), go.destination())
                                            : usual(owner, id)));
            if (action instanceof Action.Go go) {
                form.word("→");
                destination(
                        key,
                        owner,
                        go.destination(),
                        typed -> ReactionEdits.replaceAction(draft(), written, new Action.Go(go.subject(), typed)));
            } else if (action instanceof Action.Assign assign) {
                form.word("=");
                field(
                        key + "value",
                        assign.value(),
                        "The new value, such as level + 1",
                        "",
                        typed -> ReactionEdits.replaceAction(
                                draft(), written, new Action.Assign(assign.variable(), typed)));
            }
            boolean needed = all.size() == 1 && !(owner instanceof MenuEntry item && item.getBinding() != Binding.NONE);
            form.strip(
                    key + "remove",
                    Strip.Style.FLAT,
                    List.of(Cell.of("", Glyph.CLOSE, "Remove this action").enabled(!needed)));
            session.force(key + "remove", id -> {
                session.then(form::reset);
                return ReactionEdits.removeActions(draft(), List.of(written));
            });
        }
    }

    /** A list of the states; one with parameters brings up a field for its arguments. */
    void destination(String key, EObject context, String present, Gesture gesture) {
        List<Named> states = Names.visible(context, List.of(NameKind.STATE));
        String shown = patterns.getOrDefault(key, present);
        String name = shown.replaceFirst("\\s*\\(.*", "");
        choice(
                key + "state",
                present.isEmpty() ? "Choose…" : present,
                options(states.stream().map(Named::getName).toList(), name),
                chosen -> {
                    patterns.remove(key);
                    List<String> parameters = draft().find(StateDeclaration.class, chosen).stream()
                            .flatMap(state -> state.getParameters().stream())
                            .map(Named::getName)
                            .toList();
                    if (parameters.isEmpty()) {
                        return gesture.edits(chosen);
                    }
                    patterns.put(key, chosen + "(" + String.join(", ", parameters) + ")");
                    session.focus(key + "arguments");
                    return List.of();
                });
        if (shown.contains("(")) {
            field(
                    key + "arguments",
                    shown.substring(shown.indexOf('(') + 1, shown.lastIndexOf(')')),
                    "Its arguments",
                    "",
                    typed -> {
                        session.then(() -> patterns.remove(key));
                        return gesture.edits(name + "(" + typed + ")");
                    });
        }
    }

    void addButton(String prefix, EObject owner, Strip.Style style, Cell cell) {
        Set<String> taken = ReactionEdits.actions(owner).stream()
                .map(Action::of)
                .map(each -> each instanceof Action.Go go
                        ? MOVE + go.subject().orElse("")
                        : SET + ((Action.Assign) each).variable())
                .collect(Collectors.toSet());
        List<Cell> options = subjects(owner).stream()
                .filter(id -> !taken.contains(id))
                .map(id -> Cell.of(id, label(owner, id)))
                .toList();
        menu(
                prefix + "add",
                style,
                cell.enabled(!options.isEmpty()),
                options,
                id -> ReactionEdits.addAction(draft(), owner, usual(owner, id)));
    }

    /** An arrow to the state that follows {@code owner} in the text, as a first guess. */
    Action firstMove(EObject owner) {
        List<StateName> states = draft().parsed().all(Declaration.class).stream()
                .filter(each -> each instanceof MenuDeclaration
                        || each instanceof StateDeclaration state
                                && state.getParameters().isEmpty())
                .map(StateName.class::cast)
                .toList();
        int next = states.indexOf(EcoreUtil2.getContainerOfType(owner, StateName.class)) + 1;
        return new Action.Go(
                Optional.empty(),
                states.isEmpty() ? "" : states.get(next % states.size()).getName());
    }

    List<String> variables(EObject context) {
        return Names.visible(context, List.of(NameKind.VARIABLE)).stream()
                .map(Named::getName)
                .toList();
    }

    private List<String> subjects(EObject owner) {
        Stream<String> switches =
                Names.visible(owner, List.of(NameKind.SWITCH)).stream().map(Named::getName);
        return Stream.concat(
                        Stream.concat(Stream.of(""), switches).map(MOVE::concat),
                        variables(owner).stream().map(SET::concat))
                .toList();
    }

    private Action usual(EObject owner, String id) {
        if (id.startsWith(MOVE)) {
            return subject(id)
                    .flatMap(name -> draft().find(SwitchDeclaration.class, name))
                    .map(SwitchDeclaration::getStart)
                    .<Action>map(start -> new Action.Go(subject(id), Draft.written(start)))
                    .orElseGet(() -> new Action.Go(subject(id), ((Action.Go) firstMove(owner)).destination()));
        }
        String name = id.substring(SET.length());
        return new Action.Assign(
                name,
                draft().find(VariableDeclaration.class, name)
                        .map(VariableValues::of)
                        .map(values -> values.values().isEmpty()
                                ? "not " + name
                                : values.values().get(0))
                        .orElse(name));
    }

    private static Optional<String> subject(String id) {
        return Optional.of(id.substring(MOVE.length())).filter(name -> !name.isEmpty());
    }

    private static String label(EObject owner, String id) {
        if (id.equals(MOVE)) {
            return EcoreUtil2.getContainerOfType(owner, MenuDeclaration.class) == null
                    ? "This switch"
                    : "The menu's keys";
        }
        return id.startsWith(MOVE) ? id.substring(MOVE.length()) : "Set " + id.substring(SET.length());
    }
}
