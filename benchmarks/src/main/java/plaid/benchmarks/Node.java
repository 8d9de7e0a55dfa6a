package plaid.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs the JavaScript harness, in a new Node.js process each time. */
final class Node {
  private static final String HARNESS = "src/main/javascript/harness.mjs";

  private Node() {}

  static String version() {
    return run("--version");
  }

  static long answer(String workload, int size) {
    return Long.parseLong(run(HARNESS, workload, size));
  }

  static Score time(String workload, int size, Timing timing) {
    return Score.of(
        IntStream.range(0, timing.forks())
            .mapToObj(
                fork ->
                    run(
                        HARNESS,
                        workload,
                        size,
                        timing.warmups(),
                        timing.iterations(),
                        timing.millis()))
            .flatMap(String::lines)
            .mapToDouble(Double::parseDouble)
            .toArray());
  }

  private static String run(Object... arguments) {
    var command =
        Stream.concat(Stream.of("node"), Arrays.stream(arguments).map(String::valueOf)).toList();
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new Failure(String.join(" ", command) + " failed", "see its message above");
      }
      return output.strip();
    } catch (IOException e) {
      throw new Failure(
          "cannot run node: " + e.getMessage(),
          "install Node.js, or leave javascript out of --languages");
    }
  }
}
