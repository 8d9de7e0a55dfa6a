package plaid.charts;

import java.util.ArrayList;
import java.util.List;
import plaid.compiler.chart.Chart;

/**
 * The room that text takes. The font is monospaced, so that this can be known without the viewer's
 * fonts and is the same on every machine.
 */
final class Lettering {
  static final int NAME_SIZE = 14;
  static final int TEXT_SIZE = 12;
  static final int LINE_HEIGHT = 16;

  /** The height of the band that holds a box's name. */
  static final int NAME_HEIGHT = 30;

  /** The space between a box's side and its text. */
  static final int INSET = 12;

  /** A little more than the advance of the usual monospaced fonts, in ems. */
  private static final double CELL = 0.61;

  /** Scripts from here on are wide, or are likely to come from a proportional fallback font. */
  private static final int FIRST_WIDE = 0x0900;

  private static final int LEAF_COLUMNS = 24;
  private static final int COMPOSITE_COLUMNS = 56;

  private Lettering() {}

  static double width(String text, int size) {
    return Math.ceil(cells(text) * CELL * size);
  }

  static double width(List<String> lines) {
    return lines.stream().mapToDouble(line -> width(line, TEXT_SIZE)).max().orElse(0);
  }

  private static int cells(String text) {
    return text.codePoints().map(character -> character < FIRST_WIDE ? 1 : 2).sum();
  }

  /** A node's members, filled into lines. */
  static List<String> memberLines(Chart.Node node) {
    int columns = node.children().isEmpty() ? LEAF_COLUMNS : COMPOSITE_COLUMNS;
    List<String> lines = new ArrayList<>();
    for (String member : node.members()) {
      int last = lines.size() - 1;
      if (last >= 0 && cells(lines.get(last) + ", " + member) <= columns) {
        lines.set(last, lines.get(last) + ", " + member);
      } else {
        lines.add(member);
      }
    }
    return lines;
  }

  /** The width of a node's name and members, with their margins. */
  static double headWidth(Chart.Node node) {
    return Math.max(width(node.name(), NAME_SIZE), width(memberLines(node))) + 2 * INSET;
  }

  static double headHeight(Chart.Node node) {
    int lines = memberLines(node).size();
    return (node.name().isEmpty() ? 0 : NAME_HEIGHT)
        + (lines == 0 ? 0 : lines * LINE_HEIGHT + INSET);
  }
}
