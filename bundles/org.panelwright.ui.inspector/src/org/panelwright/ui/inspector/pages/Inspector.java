package org.panelwright.ui.inspector.pages;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.panelwright.dsl.Places;
import org.panelwright.model.Declaration;
import org.panelwright.model.Level;
import org.panelwright.model.MenuDeclaration;
import org.panelwright.model.PictureDeclaration;
import org.panelwright.model.StateDeclaration;
import org.panelwright.model.SwitchDeclaration;
import org.panelwright.model.VariableDeclaration;
import org.panelwright.ui.api.Designs;
import org.panelwright.ui.api.Theme.Role;
import org.panelwright.ui.inspector.session.Section;
import org.panelwright.ui.inspector.session.Session;

/** Chooses the page for the selection. The subject is known by its rank among its kind, which its own edits keep. */
public final class Inspector extends Section implements Session.Content {
    private static final int MOST_PROBLEMS = 3;

    private record Subject(EClass kind, int rank) {}

    private Optional<Subject> subject = Optional.empty();
    private Page<?> page;

    public Inspector(Session session) {
        super(session);
        page = new PanelPage(session);
    }

    @Override
    public void follow(Optional<EObject> selected, boolean moved) {
        Optional<Declaration> declaration = selected.map(each -> EcoreUtil2.getContainerOfType(each, Declaration.class))
                .filter(each -> !(each instanceof VariableDeclaration || each instanceof Level));
        Optional<Subject> next = declaration.map(
                each -> new Subject(each.eClass(), ofKind(each.eClass()).indexOf(each)));
        boolean other = !next.equals(subject);
        if (other) {
            subject = next;
            page = declaration.<Page<?>>map(this::pageFor).orElseGet(() -> new PanelPage(session));
            form.reset();
        }
        if (other || moved) {
            selected.ifPresent(page::point);
        }
    }

    private Page<?> pageFor(Declaration declaration) {
        if (declaration instanceof StateDeclaration) {
            return new StatePage(session);
        } else if (declaration instanceof SwitchDeclaration) {
            return new SwitchPage(session);
        } else if (declaration instanceof MenuDeclaration) {
            return new MenuPage(session);
        }
        return declaration instanceof PictureDeclaration ? new PicturePage(session) : new TextOnlyPage(session);
    }

    @Override
    public void fill() {
        Optional<Declaration> declaration = subject.flatMap(
                each -> ofKind(each.kind()).stream().skip(each.rank()).findFirst());
        if (declaration.isEmpty() && subject.isPresent()) {
            follow(Optional.empty(), false);
        }
        page.fillWith(
                declaration.isPresent() ? declaration.get() : draft().parsed().design());
        declaration
                .map(Places::of)
                .ifPresent(place -> session.diagnostics().stream()
                        .filter(each -> each.place().file().equals(place.file())
                                && place.contains(each.place().offset()))
                        .limit(MOST_PROBLEMS)
                        .forEach(each -> form.note(
                                Designs.sentence(each.message()), each.isError() ? Role.ERROR : Role.WARNING)));
    }

    private List<Declaration> ofKind(EClass kind) {
        return draft().parsed().design().getDeclarations().stream()
                .filter(each -> each.eClass() == kind)
                .toList();
    }
}
