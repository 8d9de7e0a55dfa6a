package plaid.charts;

import java.util.List;
import plaid.compiler.chart.Chart;

/**
 * A chart in which everything has its place, in pixels from the top left corner.
 *
 * @param boxes each before those inside it
 */
record Drawing(double width, double height, List<Box> boxes, List<Arrow> arrows) {
  record Point(double x, double y) {}

  record Box(Chart.Node node, Point corner, double width, double height) {}

  /** An arrow, with the top left corner of its label. */
  record Arrow(Chart.Edge edge, List<Point> route, Point label) {}
}
