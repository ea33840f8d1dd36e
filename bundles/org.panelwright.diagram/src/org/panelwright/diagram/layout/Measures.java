package org.panelwright.diagram.layout;

import org.panelwright.diagram.model.Card;
import org.panelwright.diagram.model.Edge;

/** How much room things take. Each box has its corner at the origin. */
public interface Measures {
    Box card(Card card);

    Box label(Edge edge, boolean cutShort);

    /** How far below the top of a menu's card the middle of an item is. */
    double row(Card card, int row);

    /** The width over the height of the space that the diagram will be shown in. */
    double aspect();
}
