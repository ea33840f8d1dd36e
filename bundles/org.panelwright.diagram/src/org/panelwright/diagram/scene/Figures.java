package org.panelwright.diagram.scene;

import java.util.HashMap;
import java.util.Map;
import org.panelwright.diagram.layout.Box;
import org.panelwright.diagram.layout.Measures;
import org.panelwright.diagram.model.Card;
import org.panelwright.diagram.model.Diagram;
import org.panelwright.diagram.model.Edge;

/** The measured figures of a diagram's cards and edges. */
final class Figures implements Measures {
    private final Map<String, CardFigure> cards = new HashMap<>();
    private final Map<Edge.Key, EdgeFigure> edges = new HashMap<>();

    private final double aspect;

    Figures(Diagram diagram, double aspect) {
        this.aspect = aspect;
        diagram.cards().forEach(card -> cards.put(card.id(), new CardFigure(card)));
        diagram.edges().forEach(edge -> edges.put(edge.key(), new EdgeFigure(edge)));
    }

    CardFigure of(Card card) {
        return cards.get(card.id());
    }

    EdgeFigure of(Edge edge) {
        return edges.get(edge.key());
    }

    @Override
    public Box card(Card card) {
        return of(card).size();
    }

    @Override
    public Box label(Edge edge, boolean cutShort) {
        return of(edge).size(cutShort);
    }

    @Override
    public double row(Card card, int row) {
        return of(card).row(card(card), row).centre().y();
    }

    @Override
    public double aspect() {
        return aspect;
    }
}
