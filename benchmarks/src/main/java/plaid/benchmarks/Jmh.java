package plaid.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Times one benchmark in forked JVMs. */
final class Jmh {
  /**
   * Otherwise short runs time the first touch of a growing heap, which can cost more than the work.
   */
  static final List<String> HEAP = List.of("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch");

  private static final String LOG = "target/jmh.log";

  /** The time and the allocation of one operation. */
  record Cost(Score score, double bytes) {}

  private Jmh() {}

  static Score time(Workload workload, Language language, Timing timing) {
    return score(
        run(
            options(WorkloadBenchmark.class, timing)
                .param("workload", workload.name())
                .param("language", language.name())));
  }

  static Cost cost(Micro micro, Timing timing) {
    RunResult result =
        run(
            options(MicroBenchmark.class, timing)
                .param("micro", micro.name())
                .addProfiler(GCProfiler.class));
    double bytes =
        requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
    return new Cost(score(result), bytes);
  }

  private static ChainedOptionsBuilder options(Class<?> benchmark, Timing timing) {
    TimeValue length = TimeValue.milliseconds(timing.millis());
    return new OptionsBuilder()
        .include(benchmark.getName())
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(timing.forks())
        .warmupIterations(timing.warmups())
        .warmupTime(length)
        .measurementIterations(timing.iterations())
        .measurementTime(length)
        .jvmArgsAppend(HEAP.toArray(String[]::new))
        .shouldFailOnError(true)
        .output(LOG);
  }

  private static RunResult run(ChainedOptionsBuilder options) {
    try {
      return new Runner(options.build()).runSingle();
    } catch (RunnerException e) {
      throw new Failure("JMH failed: " + e.getMessage(), "see benchmarks/" + LOG);
    }
  }

  private static Score score(RunResult result) {
    return Score.of(
        result.getBenchmarkResults().stream()
            .flatMap(fork -> fork.getIterationResults().stream())
            .mapToDouble(iteration -> iteration.getPrimaryResult().getScore())
            .toArray());
  }
}
