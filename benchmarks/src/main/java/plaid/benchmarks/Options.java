package plaid.benchmarks;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** The command line. */
final class Options {
  static final String USAGE =
      """
      usage: benchmarks/run [options]
        --tables A,B      of %s
        --workloads A,B   of %s
        --languages A,B   of %s
        --quick           short iterations; by default only the workloads, in Java and Plaid
        --forks N         fresh processes for each benchmark
        --warmups N       iterations that are thrown away
        --iterations N    iterations that count
        --millis N        the length of an iteration
        --check           compare the answers, and time nothing
        --loop SECONDS    repeat workloads in this JVM, for a profiler; by default in Plaid
      """
          .formatted(namesOf(Table.class), namesOf(Workload.class), namesOf(Language.class));

  Set<Table> tables = EnumSet.allOf(Table.class);
  Set<Workload> workloads = EnumSet.allOf(Workload.class);
  Set<Language> languages = EnumSet.allOf(Language.class);
  final Timing timing;
  boolean checkOnly;
  int loopSeconds;

  Options(List<String> arguments) {
    // These options only change defaults, so that the others win in any order.
    boolean quick = arguments.contains("--quick");
    if (quick || arguments.contains("--workloads")) {
      tables = EnumSet.of(Table.WORKLOADS);
    }
    if (arguments.contains("--loop")) {
      languages = EnumSet.of(Language.PLAID);
    } else if (quick) {
      languages = EnumSet.of(Language.JAVA, Language.PLAID);
    }
    Timing defaults = quick ? Timing.QUICK : Timing.FULL;
    int forks = defaults.forks();
    int warmups = defaults.warmups();
    int iterations = defaults.iterations();
    int millis = defaults.millis();

    Deque<String> rest = new ArrayDeque<>(arguments);
    while (!rest.isEmpty()) {
      String option = rest.remove();
      switch (option) {
        case "--quick" -> {}
        case "--check" -> checkOnly = true;
        case "--tables" -> tables = choose(Table.class, value(option, rest));
        case "--workloads" -> workloads = choose(Workload.class, value(option, rest));
        case "--languages" -> languages = choose(Language.class, value(option, rest));
        case "--forks" -> forks = number(option, rest, 1);
        case "--warmups" -> warmups = number(option, rest, 0);
        case "--iterations" -> iterations = number(option, rest, 1);
        case "--millis" -> millis = number(option, rest, 1);
        case "--loop" -> loopSeconds = number(option, rest, 1);
        default -> throw new Failure("unknown option " + option, "--help lists the options");
      }
    }
    timing = new Timing(forks, warmups, iterations, millis);
  }

  static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static String namesOf(Class<? extends Enum<?>> type) {
    return Arrays.stream(type.getEnumConstants())
        .map(Options::nameOf)
        .collect(Collectors.joining(", "));
  }

  private static <E extends Enum<E>> Set<E> choose(Class<E> type, String names) {
    Set<E> chosen = EnumSet.noneOf(type);
    for (String name : names.split(",", -1)) {
      try {
        chosen.add(Enum.valueOf(type, name.toUpperCase(Locale.ROOT)));
      } catch (IllegalArgumentException e) {
        throw new Failure("unknown name '" + name + "'", "choose from " + namesOf(type));
      }
    }
    return chosen;
  }

  private static int number(String option, Deque<String> rest, int least) {
    String text = value(option, rest);
    if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) < least) {
      throw new Failure(option + " cannot be " + text, "give a whole number from " + least);
    }
    return Integer.parseInt(text);
  }

  private static String value(String option, Deque<String> rest) {
    if (rest.isEmpty()) {
      throw new Failure(option + " needs a value", "--help lists the options");
    }
    return rest.remove();
  }
}
