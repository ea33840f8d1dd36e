package org.panelwright.ui.inspector.pages;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.panelwright.authoring.NameEdits;
import org.panelwright.dsl.Places;
import org.panelwright.model.Named;
import org.panelwright.ui.inspector.form.Cell;
import org.panelwright.ui.inspector.form.Glyph;
import org.panelwright.ui.inspector.form.Strip;
import org.panelwright.ui.inspector.session.Section;
import org.panelwright.ui.inspector.session.Session;

/** What the inspector shows for one declaration. It lives while that stays selected, and keeps its tab. */
abstract class Page<T extends EObject> extends Section {
    private final Class<T> kind;
    int tab;

    Page(Session session, Class<T> kind) {
        super(session);
        this.kind = kind;
    }

    /** Brings into view the part of the declaration that the selection is in. */
    void point(EObject part) {}

    abstract void fill(T subject);

    final void fillWith(EObject subject) {
        fill(kind.cast(subject));
    }

    /** What it is, its name, and the ways out: to its text and to the panel. */
    final void header(String noun, Named named) {
        form.row(noun);
        field("name", named.getName(), "Name", "", name -> NameEdits.rename(draft(), named, name));
        links(named);
    }

    final void links(EObject subject) {
        form.strip(
                "links",
                Strip.Style.FLAT,
                List.of(
                        Cell.of("text", Glyph.SOURCE, "Show in the text"),
                        Cell.of("panel", Glyph.PANEL, "The panel and its variables")));
        session.view("links", id -> {
            if (id.equals("text")) {
                session.design().reveal(subject instanceof Named named ? Places.ofName(named) : Places.of(subject));
            } else {
                session.open(Optional.empty());
            }
        });
    }

    final void tabs(EObject subject, String... titles) {
        form.row()
                .strip(
                        "tabs",
                        Strip.Style.TABS,
                        IntStream.range(0, titles.length)
                                .mapToObj(i -> Cell.of("" + i, titles[i]).selected(i == tab))
                                .toList());
        session.view("tabs", id -> {
            tab = Integer.parseInt(id);
            session.announce(subject);
        });
    }
}
