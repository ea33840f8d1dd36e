package org.panelwright.authoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.panelwright.dsl.scoping.NameKind;
import org.panelwright.files.Replacement;
import org.panelwright.machine.hardware.Address;
import org.panelwright.model.Declaration;
import org.panelwright.model.Member;
import org.panelwright.model.MenuDeclaration;
import org.panelwright.model.Named;
import org.panelwright.model.PanelPackage;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.SwitchDeclaration;
import org.panelwright.pixels.ImageFile;
import org.panelwright.pixels.PictureException;

/** Adds states and sets what their first line says. */
public final class StateEdits {
    private StateEdits() {}

    /** A state that shows the lines and is named after them. Without lines it shows its number. */
    public static Added addText(Draft draft, String... lines) throws Refusal {
        if (lines.length > 0) {
            return add(draft, Draft.nameFrom(NameKind.STATE, String.join(" ", lines)), Art.text(lines));
        }
        String name = draft.freshName(NameKind.STATE, "State1");
        return add(draft, name, Art.text(name.substring("State".length())));
    }

    /** A state for each image file, named after it. An animated GIF becomes a loop. */
    public static Added addImages(Draft draft, List<Path> files) throws Refusal {
        Editor editor = new Editor(draft);
        List<String> names = new ArrayList<>();
        for (Path file : files) {
            String wish =
                    Draft.nameFrom(NameKind.STATE, file.getFileName().toString().replaceFirst("\\.\\w+$", ""));
            String name = Draft.fresh(
                    NameKind.STATE,
                    wish,
                    each -> names.contains(each) || draft.state(each).isPresent());
            String picture = Art.image(draft.file(), file).write();
            String face = read(file).frameCount() > 1 ? "loop {\n\t" + picture + "\n}" : "show " + picture;
            editor.declare(StateDeclaration.class, "state " + name + " {\n" + Lines.indented(face) + "\n}");
            names.add(name);
        }
        return added(draft, editor, names);
    }

    /** @param wish the name, which is changed if it is taken or is none */
    public static Added add(Draft draft, String wish, Art face) throws Refusal {
        String name = draft.freshName(NameKind.STATE, wish);
        Editor editor = new Editor(draft)
                .declare(
                        StateDeclaration.class,
                        "state " + name + " {\n" + Lines.indented("show " + face.write()) + "\n}");
        return added(draft, editor, List.of(name));
    }

    /** Switches that lack a start state start in the new one, so that an emptied design mends itself. */
    private static Added added(Draft draft, Editor editor, List<String> names) {
        if (!names.isEmpty() && draft.parsed().all(MenuDeclaration.class).isEmpty()) {
            draft.parsed().own(SwitchDeclaration.class).stream()
                    .filter(each -> each.getStart() == null)
                    .forEach(each -> SwitchEdits.start(editor, each, names.get(0)));
        }
        return new Added(editor.done(), List.copyOf(names));
    }

    static ImageFile read(Path file) throws Refusal {
        try {
            return ImageFile.read(file);
        } catch (PictureException e) {
            throw new Refusal(e.problem(), e.remedy());
        }
    }

    public static List<Replacement> setFinal(Draft draft, StateDeclaration state, boolean isFinal) throws Refusal {
        Editor editor = new Editor(draft, state);
        if (isFinal && !state.isFinal()) {
            editor.insert(Editor.span(state).start(), "final ");
        } else if (!isFinal && state.isFinal()) {
            editor.cut(editor.first(state, "final"));
        }
        return editor.done();
    }

    /** Pins the state; empty text lets the compiler choose. */
    public static List<Replacement> setAddress(Draft draft, StateDeclaration state, String address) throws Refusal {
        Editor editor = new Editor(draft, state);
        String number = Phrases.number(address, 1, Address.COUNT, "use 0x0001 to 0x%04X".formatted(Address.COUNT));
        for (Declaration other : draft.parsed().all(Declaration.class)) {
            if (other != state
                    && !number.isEmpty()
                    && Deletion.address(other).equals(Optional.of(Phrases.integer(number)))) {
                String holder = other instanceof Named named && named.getName() != null
                        ? "'" + named.getName() + "'"
                        : "a raw block";
                throw new Refusal(holder + " already has this address", "choose another");
            }
        }
        Span body = state.getInstance() == null ? editor.first(state, "{") : editor.first(state, "=");
        return editor.clause(
                        state,
                        PanelPackage.Literals.STATE_DECLARATION__ADDRESS,
                        "at",
                        number,
                        editor.before(state, body).end())
                .done();
    }

    public static <T extends Member> Optional<T> member(StateDeclaration state, Class<T> kind) {
        return EcoreUtil2.typeSelect(state.getMembers(), kind).stream().findFirst();
    }

    /** An editor for what stands between a state's braces. */
    static Editor body(Draft draft, StateDeclaration state) throws Refusal {
        Editor editor = new Editor(draft, state);
        if (state.getInstance() != null) {
            String template = Draft.written(state.getInstance(), PanelPackage.Literals.DESTINATION__TARGET);
            throw new Refusal(
                    "'" + state.getName() + "' takes its content from '" + template + "'", "change that state instead");
        }
        return editor;
    }
}
