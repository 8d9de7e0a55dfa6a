package plaid.cli.repl;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.Interrupts;
import plaid.runtime.internal.Launcher;

/** Runs the user's code on a thread of its own, which another thread can stop. */
final class Runner {

  private final ClassLoader loader;
  private final ThreadGroup threads;
  private volatile @Nullable Run running;

  private record Run(Thread thread, CompletableFuture<?> outcome, AtomicInteger interrupts) {}

  /** Takes what to do with an uncaught error in any thread that the user's code starts. */
  Runner(ClassLoader loader, Consumer<Throwable> uncaught) {
    this.loader = loader;
    this.threads =
        new ThreadGroup("plaid") {
          @Override
          public void uncaughtException(Thread thread, Throwable error) {
            uncaught.accept(error);
          }
        };
  }

  /**
   * Waits for the work.
   *
   * @throws CompletionException with what the work threw, or a {@link Stopped} if it was
   *     interrupted
   */
  <T> T call(Callable<T> work) {
    CompletableFuture<T> outcome = new CompletableFuture<>();
    AtomicInteger interrupts = new AtomicInteger();
    Thread thread =
        new Thread(
            threads,
            () -> {
              try {
                outcome.complete(work.call());
              } catch (Throwable thrown) {
                outcome.completeExceptionally(
                    new CompletionException(
                        interrupts.get() > 0 ? new Stopped("interrupted") : thrown));
              }
            },
            "main",
            Launcher.STACK_BYTES);
    thread.setContextClassLoader(loader);
    thread.setDaemon(true);
    running = new Run(thread, outcome, interrupts);
    thread.start();
    try {
      return outcome.join();
    } finally {
      running = null;
    }
  }

  /**
   * Asks the work to stop. Code that does not ask, such as Java's, is left behind the second time.
   */
  void interrupt() {
    Run run = running;
    if (run != null && run.interrupts().getAndIncrement() == 0) {
      Interrupts.stop(run.thread());
    } else if (run != null) {
      run.outcome()
          .completeExceptionally(
              new Stopped("it does not stop, and is left running in the background"));
    }
  }

  /** The end of work that the user interrupted. */
  static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Stopped(String message) {
      super(message);
    }
  }
}
