package org.panelwright.authoring;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.panelwright.dsl.UserPaths;
import org.panelwright.dsl.scoping.NameKind;
import org.panelwright.dsl.scoping.Names;
import org.panelwright.dsl.syntax.Quoted;
import org.panelwright.files.Replacement;
import org.panelwright.model.AttributeBlock;
import org.panelwright.model.Declaration;
import org.panelwright.model.Named;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.Picture;
import org.panelwright.model.PictureDeclaration;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.StateName;
import org.panelwright.model.VariableDeclaration;

/** Copies declarations to text and pastes such text, here or in another design. */
public final class Clippings {
    private Clippings() {}

    /** The declarations, after the variables, pictures and states with parameters that they need. */
    public static String copy(Draft draft, Collection<? extends Declaration> chosen) {
        Set<Declaration> all = new LinkedHashSet<>(chosen);
        all.addAll(support(draft, chosen));
        return text(draft, all);
    }

    /** The draft's own variables, pictures and states with parameters that these parts use, directly or not. */
    static List<Declaration> support(Draft draft, Collection<? extends EObject> parts) {
        List<Declaration> needed = new ArrayList<>();
        Deque<EObject> pending = new ArrayDeque<>(parts);
        while (!pending.isEmpty()) {
            for (EObject used : References.within(pending.remove())) {
                Declaration owner = EcoreUtil2.getContainerOfType(used, Declaration.class);
                if (isSupport(owner) && draft.owns(owner) && !needed.contains(owner)) {
                    needed.add(owner);
                    pending.add(owner);
                }
            }
        }
        return needed;
    }

    /** Copies of the declarations under fresh names. Arrows among them join the copies; pinned addresses stay behind. */
    public static Added duplicate(Draft draft, Collection<? extends Declaration> chosen) throws Refusal {
        new Editor(draft, chosen.toArray(EObject[]::new));
        return paste(draft, text(draft, chosen), draft.file(), each -> false);
    }

    /** Pastes text whose image paths are already right for this design. */
    public static Added paste(Draft draft, String text) throws Refusal {
        return paste(draft, text, draft.file());
    }

    /**
     * Adds the text's states, menus, pictures and variables. A picture, variable or state with parameters that is already
     * here, word for word, is shared; any other name that is taken is changed. Arrows to what is in neither are left out.
     *
     * @param origin the design that the text was copied from, which its paths are relative to
     * @return the names of the pasted states and menus
     */
    public static Added paste(Draft draft, String text, Path origin) throws Refusal {
        return paste(draft, text, origin, Clippings::isSupport);
    }

    private static Added paste(Draft draft, String text, Path origin, Predicate<Declaration> shareable) throws Refusal {
        Editor editor = new Editor(draft);
        boolean whole = Draft.words(text).stream().limit(1).anyMatch(List.of("panel", "library")::contains);
        Draft clip = Draft.of(origin.resolveSibling(".clipping.panel"), whole ? text : "library Clipping\n" + text);
        if (clip.obstacle().isPresent() || pasteable(clip).isEmpty()) {
            throw new Refusal("the clipboard holds no states", "copy some first");
        }
        clip = clip.apply(rebase(clip, draft));
        Set<Integer> shared = new HashSet<>();
        for (int i : renamingOrder(clip)) {
            Declaration declaration = pasteable(clip).get(i);
            Named named = (Named) declaration;
            NameKind kind = NameKind.of(named);
            Optional<Named> rival =
                    Names.around(draft.parsed().design()).find(kind, Objects.toString(named.getName(), ""));
            if (rival.isPresent()
                    && shareable.test(declaration)
                    && Draft.words(Draft.written(rival.get())).equals(Draft.words(Draft.written(named)))) {
                shared.add(i);
            } else if (rival.isPresent()) {
                List<Names> both = List.of(Names.around(draft.parsed().design()), Names.around(named));
                String name = Draft.fresh(
                        kind,
                        named.getName(),
                        each -> both.stream()
                                .anyMatch(names -> names.find(kind, each).isPresent()));
                clip = clip.apply(NameEdits.rename(clip, named, name));
            }
        }
        List<Declaration> all = pasteable(clip);
        List<Declaration> kept = IntStream.range(0, all.size())
                .filter(i -> !shared.contains(i))
                .mapToObj(all::get)
                .toList();
        if (kept.isEmpty()) {
            throw new Refusal("the design already has all of this", "copy a state instead");
        }
        List<Replacement> edits = editor.declare(StateDeclaration.class, mended(draft, clip, kept))
                .done();
        return new Added(
                edits,
                kept.stream()
                        .filter(StateName.class::isInstance)
                        .map(each -> ((Named) each).getName())
                        .filter(Objects::nonNull)
                        .toList());
    }

    /** Tries the declarations at the end of the design, to see which of their arrows lead nowhere. */
    private static String mended(Draft draft, Draft clip, List<Declaration> kept) throws Refusal {
        Draft trial =
                Draft.of(draft.file(), draft.text() + "\n\n" + new Lines(draft.text()).lay(snippet(clip, kept), ""));
        int first = draft.parsed().design().getDeclarations().size();
        Draft clean = trial.apply(Deletion.dropLooseEnds(trial, from(trial, first)));
        return snippet(clean, from(clean, first));
    }

    private static List<Declaration> from(Draft draft, int first) {
        List<Declaration> all = draft.parsed().design().getDeclarations();
        return all.subList(first, all.size());
    }

    /** Mends the paths for the target's folder, and drops pins that are taken there. */
    private static List<Replacement> rebase(Draft clip, Draft target) throws Refusal {
        Editor editor = new Editor(clip);
        Set<Integer> taken = target.parsed().all(Declaration.class).stream()
                .flatMap(each -> Deletion.address(each).stream())
                .collect(Collectors.toSet());
        boolean moved = !clip.file().getParent().equals(target.file().getParent());
        for (EObject part : References.parts(clip.parsed().design())) {
            if (part instanceof StateDeclaration state && taken.contains(state.getAddress())) {
                editor.clause(state, PanelPackage.Literals.STATE_DECLARATION__ADDRESS, "at", "", 0);
            } else if (part instanceof AttributeBlock block && taken.contains(block.getAddress())) {
                throw new Refusal(
                        "a raw block needs its own address, and 0x%04X is taken".formatted(block.getAddress()),
                        "copy it in the text");
            } else if (moved && part instanceof Picture picture) {
                for (var feature :
                        List.of(PanelPackage.Literals.IMAGE_PICTURE__PATH, PanelPackage.Literals.PICTURE__FONT_FILE)) {
                    Editor.span(picture, feature)
                            .ifPresent(span -> UserPaths.resolve(
                                            clip.file(), Objects.toString(picture.eGet(feature), ""))
                                    .ifPresent(
                                            file -> editor.put(span, Quoted.write(Art.relative(target.file(), file)))));
                }
            }
        }
        return editor.done();
    }

    /** What is used comes before its users: a picture whose variable has been renamed is no longer the same picture. */
    private static List<Integer> renamingOrder(Draft clip) {
        List<Declaration> all = pasteable(clip);
        List<Integer> order = new ArrayList<>();
        Set<Declaration> seen = new HashSet<>();
        all.forEach(each -> visit(each, all, seen, order));
        return order;
    }

    private static void visit(
            Declaration declaration, List<Declaration> all, Set<Declaration> seen, List<Integer> order) {
        if (seen.add(declaration)) {
            References.within(declaration).stream()
                    .map(used -> EcoreUtil2.getContainerOfType(used, Declaration.class))
                    .filter(used -> isSupport(used) && all.contains(used))
                    .forEach(used -> visit(used, all, seen, order));
            order.add(all.indexOf(declaration));
        }
    }

    private static List<Declaration> pasteable(Draft clip) {
        return clip.parsed().design().getDeclarations().stream()
                .filter(each -> each instanceof StateName || isSupport(each))
                .toList();
    }

    private static boolean isSupport(Declaration declaration) {
        return declaration instanceof PictureDeclaration
                || declaration instanceof VariableDeclaration
                || declaration instanceof StateDeclaration state
                        && !state.getParameters().isEmpty();
    }

    private static String text(Draft draft, Collection<? extends Declaration> declarations) {
        List<? extends Declaration> ordered = declarations.stream()
                .filter(draft::owns)
                .sorted(Comparator.comparing((Declaration each) -> !isSupport(each))
                        .thenComparingInt(each -> Editor.span(each).start()))
                .toList();
        return new Lines("").lay(snippet(draft, ordered), "") + "\n";
    }

    private static String snippet(Draft draft, List<? extends Declaration> declarations) {
        Lines lines = new Lines(draft.text());
        return declarations.stream()
                .map(each -> lines.snippet(lines.withComments(Editor.span(each))))
                .collect(Collectors.joining("\n\n"));
    }
}
