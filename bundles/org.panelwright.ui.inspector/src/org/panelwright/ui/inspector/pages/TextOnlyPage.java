package org.panelwright.ui.inspector.pages;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.panelwright.authoring.Draft;
import org.panelwright.dsl.Places;
import org.panelwright.files.Place;
import org.panelwright.model.AttributeBlock;
import org.panelwright.model.Declaration;
import org.panelwright.ui.api.Theme.Role;
import org.panelwright.ui.inspector.form.Cell;
import org.panelwright.ui.inspector.form.Form;
import org.panelwright.ui.inspector.form.Glyph;
import org.panelwright.ui.inspector.form.Paint;
import org.panelwright.ui.inspector.form.Strip;
import org.panelwright.ui.inspector.session.Session;

/** Shows what has no graphical form, with a way to its text. */
final class TextOnlyPage extends Page<Declaration> {
    private static final int MOST_LINES = 12;
    private static final int LONGEST_LINE = 120;

    TextOnlyPage(Session session) {
        super(session, Declaration.class);
    }

    @Override
    void fill(Declaration declaration) {
        String noun = declaration instanceof AttributeBlock
                ? "Raw block"
                : capitalised(Draft.written(declaration).split("\\W", 2)[0]);
        form.row().text(noun, Role.TEXT);
        links(declaration);
        excerpt(session, declaration, "This is edited as text.");
    }

    static void excerpt(Session session, EObject object, String reason) {
        Form form = session.form();
        Place place = Places.of(object);
        List<String> lines = session.draft()
                .text()
                .substring(place.offset(), place.offset() + place.length())
                .lines()
                .toList();
        String shown = lines.stream()
                .limit(MOST_LINES)
                .map(line -> line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "…" : line)
                .collect(Collectors.joining("\n", "", lines.size() > MOST_LINES ? "\n…" : ""));
        Label label =
                form.row().control("excerpt", Label.class, () -> Paint.themed(new Label(form, SWT.WRAP), Role.SURFACE));
        label.setFont(JFaceResources.getTextFont());
        label.setText(Paint.literal(shown.replace("\t", "  ")));
        form.row().text(reason, Role.MUTED);
        form.strip(
                "source",
                Strip.Style.BUTTONS,
                List.of(Cell.of("", "Edit in Text").with(Glyph.SOURCE)));
        session.view("source", id -> session.design().reveal(place));
    }
}
