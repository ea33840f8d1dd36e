package org.panelwright.diagram.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkConnectableShape;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.panelwright.diagram.model.Card;
import org.panelwright.diagram.model.Edge;

/** Lays out one group of cards with ELK's layered algorithm. */
final class ElkLayout {

    /** Which way the layers run, how ELK picks the edges that run against them, and whether it may cut corners. */
    record Style(Direction direction, CycleBreakingStrategy cycles, boolean quick) {}

    private final Measures measures;
    private final ElkNode graph = ElkGraphUtil.createGraph();
    private final Map<String, Card> cards = new HashMap<>();
    private final Map<String, ElkNode> nodes = new HashMap<>();
    private final Map<Edge.Key, ElkEdge> links = new HashMap<>();

    private ElkLayout(Measures measures) {
        this.measures = measures;
    }

    /** Edges to cards outside the group are cut short. */
    static Arrangement of(List<Card> cards, List<Edge> edges, Measures measures, Style style) {
        load();
        ElkLayout layout = new ElkLayout(measures);
        layout.configure(style);
        cards.forEach(layout::add);
        edges.forEach(layout::add);
        new LayeredLayoutProvider().layout(layout.graph, new NullElkProgressMonitor());
        return layout.result();
    }

    /** Under OSGi, ELK's own search for services does not see the bundle of the algorithm. */
    static void load() {
        LayoutMetaDataService.getInstance(LayeredLayoutProvider.class.getClassLoader());
    }

    private void configure(Style style) {
        graph.setProperty(LayeredOptions.DIRECTION, style.direction());
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, style.cycles());
        graph.setProperty(
                LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY,
                style.quick() ? OrderingStrategy.NONE : OrderingStrategy.PREFER_EDGES);
        graph.setProperty(
                LayeredOptions.NODE_PLACEMENT_STRATEGY,
                style.quick() ? NodePlacementStrategy.BRANDES_KOEPF : NodePlacementStrategy.NETWORK_SIMPLEX);
        graph.setProperty(LayeredOptions.THOROUGHNESS, style.quick() ? 1 : 7);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 40.0);
        graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 48.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 26.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 20.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 18.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 12.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 10.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 24.0);
    }

    private void add(Card card) {
        cards.put(card.id(), card);
        nodes.put(card.id(), node(measures.card(card)));
    }

    private ElkNode node(Box size) {
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setDimensions(size.width(), size.height());
        return node;
    }

    private void add(Edge edge) {
        ElkNode target = nodes.get(edge.to());
        Box size = measures.label(edge, target == null);
        ElkEdge link = ElkGraphUtil.createSimpleEdge(source(edge), target == null ? node(size) : entry(edge, target));
        if (target != null) {
            ElkLabel label = ElkGraphUtil.createLabel(edge.cause(), link);
            label.setDimensions(size.width(), size.height());
            label.setProperty(LayeredOptions.EDGE_LABELS_INLINE, true);
        }
        links.put(edge.key(), link);
    }

    /** An item's arrows leave level with the item, so all of a menu's ports have to be placed here. */
    private ElkConnectableShape source(Edge edge) {
        Card card = cards.get(edge.from());
        ElkNode node = nodes.get(edge.from());
        if (card.rows().isEmpty()) {
            return node;
        }
        if (edge.row().isPresent()) {
            return port(
                    node,
                    PortSide.EAST,
                    node.getWidth(),
                    measures.row(card, edge.row().getAsInt()));
        }
        long taken = node.getPorts().stream()
                .filter(port -> port.getY() == node.getHeight())
                .count();
        return port(node, PortSide.SOUTH, Math.max(12, node.getWidth() - 40 - 24 * taken), node.getHeight());
    }

    /** Whatever leads into a menu joins up on the way there. */
    private ElkConnectableShape entry(Edge edge, ElkNode node) {
        if (cards.get(edge.to()).rows().isEmpty()) {
            return node;
        }
        return node.getPorts().stream()
                .filter(port -> port.getX() == 24 && port.getY() == node.getHeight())
                .findFirst()
                .orElseGet(() -> port(node, PortSide.SOUTH, 24, node.getHeight()));
    }

    private static ElkPort port(ElkNode node, PortSide side, double x, double y) {
        node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        ElkPort port = ElkGraphUtil.createPort(node);
        port.setProperty(LayeredOptions.PORT_SIDE, side);
        port.setLocation(x, y);
        return port;
    }

    private Arrangement result() {
        Arrangement result = new Arrangement(new HashMap<>(), new HashMap<>());
        nodes.forEach((id, node) -> result.cards().put(id, box(node)));
        links.forEach((key, link) -> {
            ElkEdgeSection section = link.getSections().get(0);
            List<Point> points = new ArrayList<>();
            points.add(new Point(section.getStartX(), section.getStartY()));
            section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
            points.add(new Point(section.getEndX(), section.getEndY()));
            boolean cutShort = link.getLabels().isEmpty();
            Box label =
                    box(cutShort ? link.getTargets().get(0) : link.getLabels().get(0));
            result.routes().put(key, Route.of(points, label, cutShort));
        });
        return result;
    }

    /** Whole points keep the text and the faces sharp. */
    private static Box box(ElkShape shape) {
        return new Box(Math.rint(shape.getX()), Math.rint(shape.getY()), shape.getWidth(), shape.getHeight());
    }
}
