package plaid.charts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import plaid.charts.Drawing.Arrow;
import plaid.charts.Drawing.Box;
import plaid.charts.Drawing.Point;
import plaid.compiler.chart.Chart;

/** Gives the regions of a state one width where there is room, so that they read as its bands. */
final class Bands {
  private Bands() {}

  static Drawing even(Drawing drawing) {
    Map<String, Box> boxes = new HashMap<>();
    drawing.boxes().forEach(box -> boxes.put(box.node().id(), box));
    for (Box state : drawing.boxes()) {
      List<Box> regions =
          state.node().children().stream()
              .filter(child -> child.kind() == Chart.Kind.REGION)
              .map(child -> Objects.requireNonNull(boxes.get(child.id())))
              .toList();
      double left = regions.stream().mapToDouble(box -> box.corner().x()).min().orElse(0);
      double right =
          regions.stream().mapToDouble(box -> box.corner().x() + box.width()).max().orElse(0);
      for (Box region : regions) {
        // Only the right side moves, since the name at the left has been kept clear of arrows.
        Box wide = new Box(region.node(), region.corner(), right - left, region.height());
        if (region.corner().x() == left
            && regions.stream().filter(other -> level(region, other)).count() == 1
            && drawing.arrows().stream().noneMatch(arrow -> hinders(arrow, region, wide))) {
          boxes.put(region.node().id(), wide);
        }
      }
    }
    List<Box> evened =
        drawing.boxes().stream().map(box -> boxes.getOrDefault(box.node().id(), box)).toList();
    return new Drawing(drawing.width(), drawing.height(), evened, drawing.arrows());
  }

  private static boolean level(Box one, Box other) {
    return one.corner().y() < other.corner().y() + other.height()
        && other.corner().y() < one.corner().y() + one.height();
  }

  /**
   * Whether an arrow ends at the region, or has its label in the room that the region would gain.
   */
  private static boolean hinders(Arrow arrow, Box region, Box wide) {
    Chart.Edge edge = arrow.edge();
    Point label = arrow.label();
    Point corner = region.corner();
    return List.of(edge.from(), edge.to()).contains(region.node().id())
        || (label.x() + Lettering.width(edge.labels()) > corner.x() + region.width()
            && label.x() < corner.x() + wide.width()
            && label.y() + edge.labels().size() * Lettering.LINE_HEIGHT > corner.y()
            && label.y() < corner.y() + region.height());
  }
}
