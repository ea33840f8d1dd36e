package org.panelwright.authoring;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.panelwright.dsl.scoping.NameKind;
import org.panelwright.files.Replacement;
import org.panelwright.model.Lighting;
import org.panelwright.model.Loop;
import org.panelwright.model.LoopFrame;
import org.panelwright.model.MenuDeclaration;
import org.panelwright.model.MenuEntry;
import org.panelwright.model.Parameter;
import org.panelwright.model.Picture;
import org.panelwright.model.PictureDeclaration;
import org.panelwright.model.ReactionClause;
import org.panelwright.model.Show;
import org.panelwright.model.StateDeclaration;

/** Sets pictures and backlights. */
public final class FaceEdits {
    private FaceEdits() {}

    public static List<Replacement> replace(Draft draft, Picture picture, Art art) throws Refusal {
        return new Editor(draft, picture)
                .rewrite(Editor.span(picture), art.write())
                .done();
    }

    /** Sets the picture of a state that has no loop. */
    public static List<Replacement> show(Draft draft, StateDeclaration state, Art art) throws Refusal {
        Editor editor = StateEdits.body(draft, state);
        if (StateEdits.member(state, Loop.class).isPresent()) {
            throw new Refusal("'" + state.getName() + "' shows a loop", "choose one of its frames");
        }
        Optional<Show> show = StateEdits.member(state, Show.class);
        return show.isPresent()
                ? replace(draft, show.get().getPicture(), art)
                : editor.addInside(state, state.getMembers(), 0, "show " + art.write())
                        .done();
    }

    /** The backlight that a state, frame, menu or menu item gives itself. */
    public static Optional<Lighting> lighting(EObject owner) {
        return owner.eContents().stream()
                .filter(Lighting.class::isInstance)
                .map(Lighting.class::cast)
                .findFirst();
    }

    /**
     * Sets the backlight of a state, frame, menu or menu item.
     *
     * @param on a colour as written; empty text removes the backlight
     * @param off the colour to blink with, or empty text
     */
    public static List<Replacement> setBacklight(Draft draft, EObject owner, String on, String off) throws Refusal {
        Editor editor =
                owner instanceof StateDeclaration state ? StateEdits.body(draft, state) : new Editor(draft, owner);
        Optional<Span> present = lighting(owner).map(Editor::span);
        if (on.isEmpty()) {
            present.ifPresent(editor::erase);
            return editor.done();
        }
        String clause = "backlight " + Phrases.light(on) + (off.isEmpty() ? "" : " blink " + Phrases.light(off));
        if (present.isPresent()) {
            editor.rewrite(present.get(), clause);
        } else if (owner instanceof StateDeclaration state) {
            int faces = (int) state.getMembers().stream()
                    .takeWhile(each -> !(each instanceof ReactionClause))
                    .count();
            editor.addInside(state, state.getMembers(), faces, clause);
        } else if (owner instanceof MenuDeclaration menu) {
            editor.addInside(menu, MenuEdits.members(menu), 0, clause);
        } else if (owner instanceof MenuEntry item) {
            editor.insert(MenuEdits.endOfFace(item), " " + clause);
        } else if (owner instanceof LoopFrame) {
            editor.insert(Editor.span(owner).end(), " " + clause);
        } else {
            throw new Refusal("this has no backlight", "select a state, a frame or a menu item");
        }
        return editor.done();
    }

    /** Declares a picture under a name of its own and shows it by that name, so that other states can share it. */
    public static Added name(Draft draft, Picture picture, String wish) throws Refusal {
        Editor editor = new Editor(draft, picture);
        if (References.within(picture).stream().anyMatch(Parameter.class::isInstance)) {
            throw new Refusal("this picture uses a parameter of its state", "leave it where it is");
        }
        String name = draft.freshName(NameKind.PICTURE, wish);
        editor.declare(
                PictureDeclaration.class, "picture " + name + " = " + editor.lines.snippet(Editor.span(picture)));
        return new Added(editor.put(Editor.span(picture), name).done(), List.of(name));
    }

    /** Declares another picture under a name, and shows that in place of {@code picture}. */
    public static Added nameNew(Draft draft, Picture picture, String wish, Art art) throws Refusal {
        String name = draft.freshName(NameKind.PICTURE, wish);
        Editor editor = new Editor(draft, picture).rewrite(Editor.span(picture), name);
        return new Added(
                editor.declare(PictureDeclaration.class, "picture " + name + " = " + art.write())
                        .done(),
                List.of(name));
    }
}
