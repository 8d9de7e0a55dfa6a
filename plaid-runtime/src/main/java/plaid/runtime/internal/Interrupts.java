package plaid.runtime.internal;

import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.value.Unit;

/** Lets the REPL stop what it is running. Only code that is compiled for the REPL polls. */
public final class Interrupts {
  private static volatile @Nullable Thread stopping;

  private Interrupts() {}

  /** What ends a thread that is being stopped. If it is caught, the next poll throws it again. */
  public static final class StoppedError extends Error {
    private static final long serialVersionUID = 1L;

    private StoppedError() {
      super("interrupted");
    }
  }

  /** Makes a thread's polls fail from now on, and wakes it if it waits. */
  public static void stop(Thread thread) {
    stopping = thread;
    thread.interrupt();
  }

  public static Object poll() {
    if (stopping == Thread.currentThread()) {
      throw new StoppedError();
    }
    return Unit.VALUE;
  }
}
