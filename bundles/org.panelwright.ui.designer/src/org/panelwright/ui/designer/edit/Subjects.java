package org.panelwright.ui.designer.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.panelwright.authoring.Draft;
import org.panelwright.authoring.Refusal;
import org.panelwright.diagram.model.Card;
import org.panelwright.diagram.model.Diagram;
import org.panelwright.diagram.model.Edge;
import org.panelwright.files.Place;
import org.panelwright.model.Declaration;
import org.panelwright.model.Destination;
import org.panelwright.model.MenuEntry;
import org.panelwright.model.MoveAction;
import org.panelwright.model.ReactionClause;
import org.panelwright.model.StateName;

/** Finds the model objects behind cards and edges, and says so when a gesture does not apply to them. */
public record Subjects(Draft draft, Diagram diagram) {
    public Card card(String id) throws Refusal {
        return diagram.card(id).orElseThrow(Subjects::gone);
    }

    public Edge edge(Edge.Key key) throws Refusal {
        return diagram.edge(key).orElseThrow(Subjects::gone);
    }

    /** The declaration of a card that has one to itself, in this file. */
    public StateName declared(String id) throws Refusal {
        Card card = card(id);
        if (card.kind() == Card.Kind.INSTANCE) {
            throw new Refusal(
                    id + " is one use of a state with parameters",
                    "change it where it is written, in the inspector or the text");
        }
        return at(card.name(), StateName.class);
    }

    /** What holds a card's face and reactions: for an instance, the state with parameters. */
    public StateName body(String id) throws Refusal {
        return at(card(id).name(), StateName.class);
    }

    public MenuEntry item(String id, int row) throws Refusal {
        List<Card.Row> rows = card(id).rows();
        if (row >= rows.size()) {
            throw gone();
        }
        return at(rows.get(row).name(), MenuEntry.class);
    }

    /** An arrow; a whole reaction when it has none; a raw block's link. */
    public EObject arrow(Edge.Key key) throws Refusal {
        Edge edge = edge(key);
        if (card(edge.from()).kind() == Card.Kind.BLOCK) {
            return at(edge.action(), Destination.class);
        }
        return edge.subject().isEmpty() ? at(edge.clause(), ReactionClause.class) : at(edge.action(), MoveAction.class);
    }

    public ReactionClause clause(Edge.Key key) throws Refusal {
        return at(edge(key).clause(), ReactionClause.class);
    }

    /** What an arrow to a card names. */
    public StateName target(String id) throws Refusal {
        Card card = card(id);
        if (card.kind() == Card.Kind.INSTANCE || card.kind() == Card.Kind.TEMPLATE) {
            throw new Refusal("an arrow to " + id + " needs arguments", "write its destination in the inspector");
        }
        return diagram.isOwn(card.name()) ? body(id) : draft.state(id).orElseThrow(Subjects::gone);
    }

    public List<Declaration> declarations(Collection<String> ids) throws Refusal {
        List<Declaration> declarations = new ArrayList<>();
        for (String id : ids) {
            declarations.add((Declaration) declared(id));
        }
        return declarations;
    }

    private <T extends EObject> T at(Place place, Class<T> kind) throws Refusal {
        if (!diagram.isOwn(place)) {
            throw new Refusal(
                    "this is declared in " + place.file().getFileName(), "choose Show in Text to edit it there");
        }
        return draft.at(place.offset())
                .map(object -> EcoreUtil2.getContainerOfType(object, kind))
                .orElseThrow(Subjects::gone);
    }

    private static Refusal gone() {
        return new Refusal("that is no longer in the design", "try again");
    }
}
