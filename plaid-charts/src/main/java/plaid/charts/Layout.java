package plaid.charts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.options.SizeConstraint;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import plaid.charts.Drawing.Arrow;
import plaid.charts.Drawing.Box;
import plaid.charts.Drawing.Point;
import plaid.compiler.chart.Chart;

/**
 * Places a chart with ELK's layered algorithm, all levels in one run so that arrows may cross the
 * borders of states. The layers run from left to right. Arrows then enter a box by its sides, and
 * keep clear of the name and members at its top, for which ELK sees only padding.
 */
final class Layout {
  private static final double PADDING = 14;
  private static final double DOT_SIZE = 12;
  private static final double MIN_WIDTH = 64;

  static {
    // Left to itself, ELK looks for its algorithms in the thread's class loader.
    LayoutMetaDataService.getInstance(Layout.class.getClassLoader());
  }

  private final Map<String, ElkNode> shapes = new HashMap<>();

  private Layout() {}

  static Drawing of(Chart chart) {
    return Bands.even(new Layout().place(chart));
  }

  private Drawing place(Chart chart) {
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
    configure(graph, 0);
    chart.nodes().forEach(node -> add(node, graph));
    List<ElkEdge> lines = chart.edges().stream().map(this::add).toList();

    // ELK fills some of its global tables on first use, and Maven may run goals in parallel.
    synchronized (Layout.class) {
      new RecursiveGraphLayoutEngine().layout(graph, new NullElkProgressMonitor());
    }

    List<Box> boxes = new ArrayList<>();
    chart.nodes().forEach(node -> collect(node, boxes));
    List<Arrow> arrows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      arrows.add(arrow(chart.edges().get(i), lines.get(i)));
    }
    return new Drawing(graph.getWidth(), graph.getHeight(), boxes, arrows);
  }

  /** Options are not inherited, so every box that holds others needs them. */
  private static void configure(ElkNode parent, double headHeight) {
    parent
        .setProperty(LayeredOptions.DIRECTION, Direction.RIGHT)
        .setProperty(
            LayeredOptions.PADDING, new ElkPadding(headHeight + PADDING, PADDING, PADDING, PADDING))
        .setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST)
        .setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX)
        .setProperty(LayeredOptions.SPACING_NODE_NODE, 16.0)
        .setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 24.0)
        .setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 16.0)
        .setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 18.0)
        .setProperty(LayeredOptions.SPACING_EDGE_EDGE, 12.0)
        .setProperty(LayeredOptions.SPACING_EDGE_LABEL, 3.0);
  }

  private void add(Chart.Node node, ElkNode parent) {
    ElkNode shape = ElkGraphUtil.createNode(parent);
    shapes.put(node.id(), shape);
    if (node.kind() == Chart.Kind.REGION || parent.getParent() == null) {
      shape.setProperty(LayeredOptions.ALIGNMENT, Alignment.LEFT);
    }
    double width = Math.max(MIN_WIDTH, Lettering.headWidth(node));
    double height = Lettering.headHeight(node);
    if (node.kind() == Chart.Kind.INITIAL) {
      shape.setDimensions(DOT_SIZE, DOT_SIZE);
    } else if (node.children().isEmpty()) {
      shape.setDimensions(width, height);
    } else {
      configure(shape, height);
      shape.setProperty(LayeredOptions.NODE_SIZE_CONSTRAINTS, SizeConstraint.minimumSize());
      shape.setProperty(LayeredOptions.NODE_SIZE_MINIMUM, new KVector(width, height));
      node.children().forEach(child -> add(child, shape));
    }
  }

  private ElkEdge add(Chart.Edge edge) {
    ElkEdge line = ElkGraphUtil.createSimpleEdge(shape(edge.from()), shape(edge.to()));
    if (!edge.labels().isEmpty()) {
      ElkGraphUtil.createLabel(String.join("\n", edge.labels()), line)
          .setDimensions(
              Lettering.width(edge.labels()), edge.labels().size() * Lettering.LINE_HEIGHT);
    }
    return line;
  }

  private ElkNode shape(String id) {
    return Objects.requireNonNull(shapes.get(id));
  }

  private void collect(Chart.Node node, List<Box> boxes) {
    ElkNode shape = shape(node.id());
    boxes.add(new Box(node, absolute(shape, 0, 0), shape.getWidth(), shape.getHeight()));
    node.children().forEach(child -> collect(child, boxes));
  }

  private static Arrow arrow(Chart.Edge edge, ElkEdge line) {
    ElkNode frame = line.getContainingNode();
    ElkEdgeSection section = line.getSections().get(0);
    List<Point> route = new ArrayList<>();
    route.add(absolute(frame, section.getStartX(), section.getStartY()));
    section.getBendPoints().forEach(bend -> route.add(absolute(frame, bend.getX(), bend.getY())));
    route.add(absolute(frame, section.getEndX(), section.getEndY()));
    if (line.getLabels().isEmpty()) {
      return new Arrow(edge, route, route.get(0));
    }
    ElkLabel label = line.getLabels().get(0);
    return new Arrow(edge, route, absolute(frame, label.getX(), label.getY()));
  }

  private static Point absolute(ElkNode frame, double x, double y) {
    ElkNode outer = frame.getParent();
    return outer == null ? new Point(x, y) : absolute(outer, x + frame.getX(), y + frame.getY());
  }
}
