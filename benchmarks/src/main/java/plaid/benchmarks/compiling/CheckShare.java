package plaid.benchmarks.compiling;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;

/** Samples the compiler's stack, to find what part of its time the two checks take. */
final class CheckShare {
  private static final long INTERVAL_NANOS = 5_000_000;

  private int samples;
  private int protocol;
  private int typed;

  /** Takes samples for as long as the work goes on. */
  void watch(Thread work) {
    while (work.isAlive()) {
      Thread.getAllStackTraces().forEach(this::sample);
      LockSupport.parkNanos(INTERVAL_NANOS);
    }
  }

  private void sample(Thread thread, StackTraceElement[] stack) {
    if (thread.getName().equals("plaid-compiler")) {
      samples++;
      protocol += isIn("plaid.compiler.protocol.", stack) ? 1 : 0;
      typed += isIn("plaid.compiler.typed.", stack) ? 1 : 0;
    }
  }

  private static boolean isIn(String prefix, StackTraceElement[] stack) {
    return Arrays.stream(stack).anyMatch(frame -> frame.getClassName().startsWith(prefix));
  }

  @Override
  public String toString() {
    double rest = (samples - protocol - typed) / 100.0;
    return String.format(
        Locale.ROOT,
        "warnings add %.0f%% and --typed %.0f%%, in %d samples",
        protocol / rest,
        typed / rest,
        samples);
  }
}
