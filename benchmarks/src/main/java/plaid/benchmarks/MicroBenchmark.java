package plaid.benchmarks;

import java.util.function.IntFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One small operation, repeated so often that the call from Java into Plaid does not count. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, then calls load.
public class MicroBenchmark {
  private static final int BATCH = 10_000;

  @Param("PLAID_PLAIN")
  String micro;

  private IntFunction<?> repeat;
  private int count;

  @Setup
  public void load() {
    repeat = Micro.valueOf(micro).load();
    count = BATCH;
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public Object run() {
    return repeat.apply(count);
  }
}
