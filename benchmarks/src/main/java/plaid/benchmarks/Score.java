package plaid.benchmarks;

import java.util.Arrays;
import java.util.Locale;

/** The median time of an operation, and half the range of the iterations as a fraction of it. */
record Score(double nanos, double spread) {
  static Score of(double[] iterations) {
    double[] sorted = iterations.clone();
    Arrays.sort(sorted);
    int last = sorted.length - 1;
    double median = (sorted[last / 2] + sorted[(last + 1) / 2]) / 2;
    return new Score(median, (sorted[last] - sorted[0]) / 2 / median);
  }

  /** Formats a figure that comes from this score, followed by its spread. */
  String show(double figure) {
    return String.format(Locale.ROOT, "%.2f (%.0f%%)", figure, spread * 100);
  }
}
