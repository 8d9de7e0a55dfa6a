package plaid.compiler.chart;

import java.util.List;

/**
 * A statechart: a forest of boxes, and arrows between them. No arrow leads from a box to one inside
 * it, or from one region of a state to another.
 */
public record Chart(String title, List<Node> nodes, List<Edge> edges) {
  /** What a node stands for. */
  public enum Kind {
    STATE,
    /**
     * One of the dimensions that a state is in at once. Its own cases are a region with no name.
     */
    REGION,
    /** A state that is entered from this chart, but is no part of it. */
    OUTSIDE,
    /** A target that is known only when the program runs. */
    COMPUTED,
    /** Whichever case the enclosing state or region is in. */
    ANY,
    /** Points to the case that a dimension starts in. */
    INITIAL
  }

  /**
   * A box or a marker.
   *
   * @param id unique in the chart, and made of ASCII letters and digits
   * @param members its fields and methods, as they are to be shown
   * @param children all regions, or else none of them regions
   */
  public record Node(
      String id, Kind kind, String name, List<String> members, List<Node> children) {}

  /**
   * An arrow between the nodes with these ids.
   *
   * @param labels a line for each method that makes the transition
   * @param computed whether it leads to a {@link Kind#COMPUTED} node
   */
  public record Edge(String from, String to, List<String> labels, boolean computed) {}
}
