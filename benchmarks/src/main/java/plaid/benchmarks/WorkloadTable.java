package plaid.benchmarks;

import java.util.List;
import java.util.Locale;

/** Prints each workload's time in Java, and the other languages' times as ratios to it. */
final class WorkloadTable {
  private WorkloadTable() {}

  static void print(Options options) {
    List<Language> others =
        options.languages.stream().filter(language -> language != Language.JAVA).toList();
    System.out.printf("%n## Workloads, as ratios to Java%n%n| Workload | Java, ms |");
    others.forEach(language -> System.out.print(" " + language.title + " |"));
    System.out.printf("%n|---|--:|%s%n", "--:|".repeat(others.size()));

    double[] logSums = new double[others.size()];
    for (Workload workload : options.workloads) {
      Score java = Language.JAVA.time(workload, options.timing);
      System.out.printf("| %s | %s |", Options.nameOf(workload), java.show(java.nanos() / 1e6));
      for (int i = 0; i < others.size(); i++) {
        Score score = others.get(i).time(workload, options.timing);
        double ratio = score.nanos() / java.nanos();
        logSums[i] += Math.log(ratio);
        System.out.printf(" %s |", score.show(ratio));
      }
      System.out.println();
    }

    System.out.print("| **Geometric mean** | |");
    for (double logSum : logSums) {
      System.out.printf(Locale.ROOT, " **%.2f** |", Math.exp(logSum / options.workloads.size()));
    }
    System.out.println();
  }
}
