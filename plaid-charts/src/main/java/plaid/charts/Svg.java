package plaid.charts;

import static plaid.charts.Lettering.INSET;
import static plaid.charts.Lettering.LINE_HEIGHT;
import static plaid.charts.Lettering.NAME_HEIGHT;
import static plaid.charts.Lettering.NAME_SIZE;
import static plaid.charts.Lettering.TEXT_SIZE;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import plaid.charts.Drawing.Arrow;
import plaid.charts.Drawing.Box;
import plaid.charts.Drawing.Point;
import plaid.compiler.chart.Chart;

/** Writes a drawing as SVG. It is all ASCII, and has its own background for dark pages. */
final class Svg {
  private static final String HEAD =
      """
      <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d">
      <title>%3$s</title>
      <style>
      text { font-family: "DejaVu Sans Mono", Menlo, Consolas, monospace; fill: #1f2933; }
      text { font-size: %4$dpx; font-variant-ligatures: none; }
      .name { font-size: %5$dpx; font-weight: bold; }
      .member { fill: #52606d; }
      .state rect { fill: #e8f0fb; stroke: #35557f; stroke-width: 1.2; }
      .state.composite rect { fill: #fafcff; }
      .state line { stroke: #b4c4da; }
      .region rect { fill: none; stroke: #7b8794; stroke-dasharray: 7 4; }
      .region .name { fill: #52606d; }
      .outside rect, .any rect { fill: #f5f5f5; stroke: #9aa5b1; }
      .computed rect { fill: #fff6e0; stroke: #a86a00; stroke-dasharray: 4 3; }
      .any .name, .computed .name { font-weight: normal; font-style: italic; }
      .initial rect, marker path { fill: #323f4b; }
      polyline { fill: none; stroke: #323f4b; stroke-width: 1.2; marker-end: url(#head); }
      .computed polyline { stroke-dasharray: 4 3; }
      </style>
      <marker id="head" markerWidth="8" markerHeight="7" refX="8" refY="3.5" orient="auto">
      <path d="M0 0 L8 3.5 L0 7 z"/>
      </marker>
      <rect width="100%%" height="100%%" fill="white"/>
      """;

  private static final int NAME_BASELINE = 20;
  private static final int TEXT_BASELINE = 12;

  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  static String write(String title, Drawing drawing) {
    Svg svg = new Svg();
    svg.add(
        HEAD,
        Math.round(drawing.width()),
        Math.round(drawing.height()),
        escape(title),
        TEXT_SIZE,
        NAME_SIZE);
    drawing.boxes().forEach(svg::box);
    drawing.arrows().forEach(svg::arrow);
    return svg.out + "</svg>\n";
  }

  private void box(Box box) {
    Chart.Node node = box.node();
    double x = box.corner().x();
    double y = box.corner().y();
    int radius =
        switch (node.kind()) {
          case REGION -> 0;
          case STATE, OUTSIDE -> 8;
          case ANY, COMPUTED, INITIAL -> NAME_HEIGHT / 2;
        };
    add(
        "<g class=\"%s%s\">\n",
        node.kind().name().toLowerCase(Locale.ROOT), node.children().isEmpty() ? "" : " composite");
    add(
        "  <rect x=\"%.0f\" y=\"%.0f\" width=\"%.0f\" height=\"%.0f\" rx=\"%d\"/>\n",
        x, y, box.width(), box.height(), radius);
    boolean hasBody = !node.members().isEmpty() || !node.children().isEmpty();
    if (!node.name().isEmpty()) {
      double centred = (box.width() - Lettering.width(node.name(), NAME_SIZE)) / 2;
      text("name", node.name(), x + (hasBody ? INSET : centred), y + NAME_BASELINE);
    }
    if (hasBody && node.kind() == Chart.Kind.STATE) {
      add(
          "  <line x1=\"%.0f\" x2=\"%.0f\" y1=\"%3$.0f\" y2=\"%3$.0f\"/>\n",
          x, x + box.width(), y + NAME_HEIGHT);
    }
    lines(
        "member", Lettering.memberLines(node), new Point(x + INSET, y + NAME_HEIGHT + INSET / 2.0));
    out.append("</g>\n");
  }

  private void arrow(Arrow arrow) {
    add("<g class=\"transition%s\">\n", arrow.edge().computed() ? " computed" : "");
    add(
        "  <polyline points=\"%s\"/>\n",
        arrow.route().stream()
            .map(point -> Math.round(point.x()) + "," + Math.round(point.y()))
            .collect(Collectors.joining(" ")));
    lines("label", arrow.edge().labels(), arrow.label());
    out.append("</g>\n");
  }

  private void lines(String style, List<String> lines, Point corner) {
    for (int i = 0; i < lines.size(); i++) {
      text(style, lines.get(i), corner.x(), corner.y() + i * LINE_HEIGHT + TEXT_BASELINE);
    }
  }

  private void text(String style, String text, double x, double baseline) {
    add("  <text class=\"%s\" x=\"%.0f\" y=\"%.0f\">%s</text>\n", style, x, baseline, escape(text));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private void add(String format, Object... arguments) {
    out.append(String.format(Locale.ROOT, format, arguments));
  }

  private static String escape(String text) {
    return text.codePoints().mapToObj(Svg::escape).collect(Collectors.joining());
  }

  private static String escape(int character) {
    if (character < ' ') {
      return "&#65533;"; // XML has no way to write a control character.
    }
    boolean plain = character <= '~' && "<>&".indexOf(character) < 0;
    return plain ? Character.toString(character) : "&#" + character + ";";
  }
}
