package plaid.benchmarks;

import java.util.function.IntToLongFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One workload in one language, as JMH sees it. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls load.
public class WorkloadBenchmark {
  @Param("MACHINE")
  String workload;

  @Param("PLAID")
  String language;

  private IntToLongFunction program;
  private int size;

  @Setup
  public void load() {
    Workload chosen = Workload.valueOf(workload);
    program = Language.valueOf(language).load(chosen);
    size = chosen.size;
  }

  @Benchmark
  public long run() {
    return program.applyAsLong(size);
  }
}
