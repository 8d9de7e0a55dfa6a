package plaid.runtime.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Unit;

/** Runs a top-level function as an application. */
public final class Launcher {
  /** Enough for 100,000 Plaid calls even if each goes through a few library functions. */
  public static final long STACK_BYTES = 128L << 20;

  private Launcher() {}

  /**
   * Initialises the function's package and calls the function, on a thread with a deep stack. An
   * error is reported on standard error.
   *
   * @return the exit status; after 0 the process should wait for its other threads
   */
  public static int run(ClassLoader loader, String fileClass, String function, String[] arguments) {
    Application application = new Application(loader, fileClass, function, arguments);
    runToEnd(application);
    // A spawned thread has reported its own error.
    if (application.error != null) {
      report(application.error);
    }
    Throwable failure = application.failure().orElse(null);
    return failure == null ? 0 : BugReport.isOurs(failure) ? BugReport.STATUS : 1;
  }

  /**
   * A thread for Plaid code, with a deep stack. The threads that it starts report in Plaid's terms.
   */
  private static Thread thread(ClassLoader loader, Runnable work) {
    Thread thread = new Thread(new Threads(), work, "main", STACK_BYTES);
    thread.setContextClassLoader(loader);
    return thread;
  }

  private static void report(Throwable error) {
    System.out.flush();
    System.err.println(ErrorReport.of(error));
  }

  /** As {@link #run} for a function of no arguments, but gives any error to the caller. */
  static Optional<Throwable> attempt(ClassLoader loader, String fileClass, String function) {
    Application application = new Application(loader, fileClass, function, new String[0]);
    runToEnd(application);
    return application.failure();
  }

  private static void runToEnd(Application application) {
    Thread thread = thread(application.loader, application);
    thread.start();
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
        thread.interrupt();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Runs an application as the whole of a process, which ends with status 1 after an error. */
  public static void main(
      Class<?> ofTheProgram, String fileClass, String function, String[] arguments) {
    StandardOutput.install();
    int status = run(ofTheProgram.getClassLoader(), fileClass, function, arguments);
    if (status != 0) {
      System.exit(status);
    }
  }

  /**
   * The spawned tasks that the application is yet to account for; null if it was not launched here.
   */
  static @Nullable Set<Task> unsettledTasks() {
    return Thread.currentThread().getThreadGroup() instanceof Threads threads
        ? threads.unsettled
        : null;
  }

  /** Waits for every spawned thread. One whose error nobody took fails the program. */
  private static @Nullable Throwable errorOfATask() {
    Set<Task> tasks = Objects.requireNonNull(unsettledTasks());
    List<Task> failed = new ArrayList<>();
    try {
      while (!tasks.isEmpty()) {
        for (Task task : tasks) {
          if (task.settle()) {
            failed.add(task);
          }
        }
      }
      // A task that was still running may have joined one that had failed.
      for (Task task : failed) {
        if (task.settle()) {
          return task.failure();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return null;
  }

  /** The program's threads, all of which report an uncaught error in Plaid's terms. */
  private static final class Threads extends ThreadGroup {
    private final Set<Task> unsettled = ConcurrentHashMap.newKeySet();

    Threads() {
      super("plaid");
    }

    @Override
    public void uncaughtException(Thread thread, Throwable error) {
      report(error);
    }
  }

  private static final class Application implements Runnable {
    private final ClassLoader loader;
    private final String fileClass;
    private final String function;
    private final String[] arguments;
    private volatile @Nullable Throwable error;
    private volatile @Nullable Throwable spawnedError;

    Application(ClassLoader loader, String fileClass, String function, String[] arguments) {
      this.loader = loader;
      this.fileClass = fileClass;
      this.function = function;
      this.arguments = arguments;
    }

    Optional<Throwable> failure() {
      return Optional.ofNullable(error != null ? error : spawnedError);
    }

    @Override
    public void run() {
      try {
        call();
        spawnedError = errorOfATask();
      } catch (Throwable thrown) {
        error = thrown;
      }
    }

    private void call() {
      Packages packages = Packages.of(loader);
      CompiledFile file = packages.file(fileClass);
      packages.initialize(file.packageName());
      Code main = Dispatch.function(file.global(function).get());
      main.apply(Unit.VALUE, main.arity() == 1 ? new Object[] {arguments} : new Object[0]);
    }
  }
}
