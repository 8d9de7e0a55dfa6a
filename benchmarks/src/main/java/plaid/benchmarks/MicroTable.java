package plaid.benchmarks;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Prints the time and the allocation of small operations. */
final class MicroTable {
  private MicroTable() {}

  static void print(Table table, String heading, Timing timing) {
    System.out.printf("%n## %s%n%n", heading);
    System.out.println("| Case | Written with | ns | Ratio | Bytes allocated |");
    System.out.println("|---|---|--:|--:|--:|");
    Map<String, Score> baselines = new HashMap<>();
    for (Micro micro : Micro.values()) {
      if (micro.table == table) {
        Jmh.Cost cost = Jmh.cost(micro, timing);
        Score score = cost.score();
        Score baseline = baselines.computeIfAbsent(micro.group, group -> score);
        System.out.printf(
            Locale.ROOT,
            "| %s | %s | %s | %.2f | %.1f |%n",
            micro.group,
            micro.title,
            score.show(score.nanos()),
            score.nanos() / baseline.nanos(),
            cost.bytes());
      }
    }
  }
}
