package plaid.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.IntToLongFunction;

/** The program behind {@code benchmarks/run}. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    if (List.of(arguments).contains("--help")) {
      System.out.print(Options.USAGE);
      return;
    }
    try {
      run(new Options(List.of(arguments)));
    } catch (Failure failure) {
      System.err.println(failure.getMessage());
      System.exit(1);
    }
  }

  private static void run(Options options) {
    if (options.loopSeconds > 0) {
      for (Workload workload : options.workloads) {
        for (Language language : options.languages) {
          loop(workload, language, options.loopSeconds);
        }
      }
      return;
    }
    if (options.checkOnly || options.tables.contains(Table.WORKLOADS)) {
      checkAnswers(options);
    }
    if (!options.checkOnly) {
      System.out.println(Platform.describe(options));
      options.tables.forEach(table -> table.print(options));
    }
  }

  private static void checkAnswers(Options options) {
    for (Workload workload : options.workloads) {
      String name = Options.nameOf(workload);
      long expected = workload.inJava().applyAsLong(workload.size);
      for (Language language : options.languages) {
        long answer = language.load(workload).applyAsLong(workload.size);
        if (answer != expected) {
          throw new Failure(
              "%s gives %d in %s, but %d in Java".formatted(name, answer, language.title, expected),
              "make the versions agree before timing them");
        }
      }
      System.err.println(name + ": the answers agree on " + expected);
    }
  }

  /** Repeats a workload in this JVM, and prints its time about once a second. */
  private static void loop(Workload workload, Language language, int seconds) {
    if (language == Language.JAVASCRIPT) {
      throw new Failure("--loop runs only on the JVM", "leave javascript out of --languages");
    }
    IntToLongFunction program = language.load(workload);
    for (int second = 0; second < seconds; second++) {
      long start = System.nanoTime();
      long answer;
      int runs = 0;
      do {
        answer = program.applyAsLong(workload.size);
        runs++;
      } while (System.nanoTime() - start < 1_000_000_000L);
      double millis = (System.nanoTime() - start) / 1e6 / runs;
      System.out.printf(
          Locale.ROOT,
          "%s in %s: %.2f ms, answer %d%n",
          Options.nameOf(workload),
          language.title,
          millis,
          answer);
    }
  }
}
