package org.panelwright.authoring;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.panelwright.dsl.Places;
import org.panelwright.files.Replacement;
import org.panelwright.model.AttributeBlock;
import org.panelwright.model.Binding;
import org.panelwright.model.Declaration;
import org.panelwright.model.Destination;
import org.panelwright.model.ExpectStep;
import org.panelwright.model.Expectation;
import org.panelwright.model.MenuDeclaration;
import org.panelwright.model.MenuEntry;
import org.panelwright.model.MoveAction;
import org.panelwright.model.NameReference;
import org.panelwright.model.Named;
import org.panelwright.model.PressStep;
import org.panelwright.model.ReactionAction;
import org.panelwright.model.SetAction;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.StateName;
import org.panelwright.model.SwitchDeclaration;

/** Deletes declarations, reactions, actions and menu items, and mends whatever named them. */
public final class Deletion {
    private final Draft draft;
    private final Editor editor;
    private final Set<EObject> doomed = new LinkedHashSet<>();

    private Deletion(Draft draft, Collection<? extends EObject> objects) throws Refusal {
        this.draft = draft;
        editor = new Editor(draft, objects.toArray(EObject[]::new));
        doomed.addAll(objects);
    }

    /**
     * Arrows to a deleted state go, and so do the expectations about it and any reaction or menu item left with nothing to
     * do. A switch that started there starts in the first state that remains, and a raw block's link becomes 0. A deleted
     * switch takes its arrows and scenario steps along. What cannot be mended without guessing is refused.
     */
    public static List<Replacement> delete(Draft draft, Collection<? extends EObject> objects) throws Refusal {
        Deletion deletion = new Deletion(draft, objects);
        Set<Integer> addresses =
                objects.stream().flatMap(each -> address(each).stream()).collect(Collectors.toSet());
        Set<EObject> gone = objects.stream()
                .flatMap(each -> References.parts(each).stream())
                .collect(Collectors.toSet());
        if (objects.stream().anyMatch(Declaration.class::isInstance)) {
            deletion.mend(part -> part instanceof Destination link && addresses.contains(link.getAddress())
                    || References.of(part).stream().anyMatch(gone::contains));
        }
        return deletion.finish();
    }

    /** Removes the arrows of the given declarations that name something unknown. */
    static List<Replacement> dropLooseEnds(Draft draft, Collection<? extends EObject> declarations) throws Refusal {
        Deletion deletion = new Deletion(draft, List.of());
        deletion.mend(part -> (part instanceof MoveAction
                        || part instanceof Destination && !(part.eContainer() instanceof StateDeclaration))
                && EcoreUtil.isAncestor(declarations, part)
                && References.of(part).stream().anyMatch(EObject::eIsProxy));
        return deletion.finish();
    }

    private void mend(Predicate<EObject> broken) throws Refusal {
        List<EObject> users = References.parts(draft.parsed().design()).stream()
                .filter(part -> !isDoomed(part) && broken.test(part))
                .toList();
        Set<Destination> links = new LinkedHashSet<>();
        for (EObject user : users) {
            Destination link = EcoreUtil2.getContainerOfType(user, Destination.class);
            boolean aboutSwitch =
                    user instanceof MoveAction || user instanceof PressStep || user instanceof Expectation;
            boolean aboutState = link != null
                    && (user instanceof Destination
                            || user instanceof NameReference name && name.getTarget() instanceof StateName);
            if (aboutSwitch) {
                doomed.add(user);
            } else if (aboutState
                    && (link.eContainer() instanceof MoveAction || link.eContainer() instanceof Expectation)) {
                doomed.add(link.eContainer());
            } else if (aboutState && !(link.eContainer() instanceof StateDeclaration)) {
                links.add(link);
            } else if (!isDoomed(user)) {
                Declaration owner = EcoreUtil2.getContainerOfType(user, Declaration.class);
                String who = owner instanceof Named named && named.getName() != null
                        ? "'" + named.getName() + "'"
                        : "the text";
                throw new Refusal(
                        who + " still uses it, on line " + Places.of(user).line(), "change or delete that first");
            }
        }
        for (Destination link : links) {
            if (link.eContainer() instanceof SwitchDeclaration declared) {
                SwitchEdits.start(editor, declared, survivor());
            } else {
                editor.rewrite(Editor.span(link), "0");
            }
        }
    }

    static Optional<Integer> address(EObject declaration) {
        return Optional.ofNullable(
                declaration instanceof StateDeclaration state
                        ? state.getAddress()
                        : declaration instanceof AttributeBlock block ? block.getAddress() : null);
    }

    private String survivor() {
        return draft.parsed().all(StateDeclaration.class).stream()
                .filter(state ->
                        !doomed.contains(state) && state.getParameters().isEmpty())
                .map(StateDeclaration::getName)
                .findFirst()
                .orElse("");
    }

    private List<Replacement> finish() throws Refusal {
        Set<EObject> lists = doomed.stream()
                .filter(each -> each instanceof ReactionAction || each instanceof Expectation)
                .map(EObject::eContainer)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (EObject owner : lists) {
            if (!isDoomed(owner)) {
                thin(owner);
            }
        }
        for (EObject each : doomed) {
            if (each instanceof ReactionAction || each instanceof Expectation || isDoomed(each.eContainer())) {
                continue;
            }
            if (each instanceof MenuEntry item && isLastItem(item)) {
                throw new Refusal("a menu needs an item that is always there", "add another first, or delete the menu");
            }
            if (each instanceof Declaration) {
                editor.cut(Editor.span(each));
            } else {
                editor.erase(Editor.span(each));
            }
        }
        return editor.done();
    }

    /** Takes the doomed entries and their commas out of a list of actions or expectations. */
    private void thin(EObject owner) {
        List<? extends EObject> entries =
                owner instanceof ExpectStep step ? step.getExpectations() : ReactionEdits.actions(owner);
        boolean keptOne = owner instanceof MenuEntry item && item.getBinding() != Binding.NONE;
        if (!keptOne && doomed.containsAll(entries)) {
            if (owner instanceof MenuEntry item && isLastItem(item)) {
                editor.rewrite(Editor.span(entries.get(0)).to(Editor.span(entries.get(entries.size() - 1))), "{ }");
            } else {
                doomed.add(owner);
            }
            return;
        }
        for (int i = 0; i < entries.size(); i++) {
            Span span = Editor.span(entries.get(i));
            if (!doomed.contains(entries.get(i))) {
                boolean lostSet =
                        i > 0 && entries.get(i - 1) instanceof SetAction && doomed.contains(entries.get(i - 1));
                if (!keptOne
                        && lostSet
                        && entries.get(i) instanceof SetAction
                        && !editor.tokens(span).get(0).is("set")) {
                    editor.insert(span.start(), "set ");
                }
                keptOne = true;
            } else if (keptOne) {
                editor.erase(editor.before(owner, span).to(span));
            } else {
                editor.erase(span.to(editor.before(owner, Editor.span(entries.get(i + 1)))));
            }
        }
    }

    private boolean isLastItem(MenuEntry item) {
        return item.getGuard() == null
                && item.eContainer() instanceof MenuDeclaration menu
                && menu.getItems().stream()
                        .allMatch(other -> other == item || other.getGuard() != null || doomed.contains(other));
    }

    private boolean isDoomed(EObject part) {
        return part != null && (doomed.contains(part) || isDoomed(part.eContainer()));
    }
}
