package plaid.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryManagerMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Says what a run was measured on, and how. */
final class Platform {
  private Platform() {}

  static String describe(Options options) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "- CPU: %s, %d cores, %s"
            .formatted(
                processor(),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name")));
    List<String> collectors =
        ManagementFactory.getGarbageCollectorMXBeans().stream()
            .map(MemoryManagerMXBean::getName)
            .toList();
    List<String> flags = ManagementFactory.getRuntimeMXBean().getInputArguments();
    lines.add(
        "- JDK: %s %s, %s, %s"
            .formatted(
                System.getProperty("java.vm.name"),
                Runtime.version(),
                String.join(" and ", collectors),
                String.join(" ", Stream.concat(flags.stream(), Jmh.HEAP.stream()).toList())));
    if (options.tables.contains(Table.WORKLOADS)
        && options.languages.contains(Language.JAVASCRIPT)) {
      lines.add("- Node.js: " + Node.version());
    }
    Timing timing = options.timing;
    lines.add(
        "- Forks: %d, each with %d warm-up and %d measured iterations of %d ms"
            .formatted(timing.forks(), timing.warmups(), timing.iterations(), timing.millis()));
    lines.add("- Times are medians. In parentheses is half the range of the measured iterations.");
    return String.join("\n", lines);
  }

  private static String processor() {
    String architecture = System.getProperty("os.arch", "unknown");
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(architecture);
    } catch (IOException notLinux) {
      return architecture;
    }
  }
}
