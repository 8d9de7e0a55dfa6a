package plaid.runtime.internal;

import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.trace.Traces;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.Native;
import plaid.runtime.internal.value.NativeFunction;
import plaid.runtime.internal.value.NativeMethod;
import plaid.runtime.internal.value.Unit;

/**
 * What {@code spawn} yields: work on a thread of its own.
 *
 * <p>An error is kept for {@code join}. If nobody is joining and nobody does so shortly, it is
 * reported as uncaught as well, since the rest of the program may be waiting for what the thread
 * was to do.
 */
public final class Task implements Native, Descriptions.Described {
  /** The library's {@code spawn}. */
  public static final Function SPAWN =
      new NativeFunction("spawn(work)", 1) {
        @Override
        public Object call1(Object self, Object work) {
          return new Task(work).start();
        }
      };

  private static final long GRACE_MILLIS = 500;
  private static final AtomicLong COUNT = new AtomicLong();
  private static final Site RUN = Site.of("run");

  private final Thread thread;
  private final CountDownLatch claimed = new CountDownLatch(1);
  private final AtomicBoolean reported = new AtomicBoolean();
  private final @Nullable Set<Task> unsettled = Launcher.unsettledTasks();
  private volatile Object result = Unit.VALUE;
  private volatile @Nullable Throwable failure;
  private volatile boolean joined;

  private Task(Object work) {
    // A value that has no run fails here, in the caller, where it is easiest to understand.
    Code code = work instanceof Function function ? function : RUN.resolve(work);
    Code run = work instanceof Instance ? RUN.methodLinker() : code;
    thread =
        new Thread(
            null, () -> run(run, work), "plaid-" + COUNT.incrementAndGet(), Launcher.STACK_BYTES);
  }

  private Task start() {
    if (unsettled != null) {
      unsettled.add(this);
    }
    thread.start();
    return this;
  }

  private void run(Code code, Object work) {
    try {
      result = code.call0(work);
      forget();
    } catch (Throwable thrown) {
      failure = thrown;
      reportUnlessJoined();
    }
  }

  private void forget() {
    if (unsettled != null) {
      unsettled.remove(this);
    }
  }

  private void reportUnlessJoined() {
    Thread onExit = new Thread(this::report);
    try {
      Runtime.getRuntime().addShutdownHook(onExit);
      claimed.await(GRACE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException | IllegalStateException hurried) {
      // An interrupt, or the end of the process, leaves no time to wait for a join.
    }
    report();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException alreadyExiting) {
      // The hook runs after all, and finds the error reported.
    }
  }

  private void report() {
    Throwable thrown = failure;
    if (thrown != null && !joined && reported.compareAndSet(false, true)) {
      Thread.UncaughtExceptionHandler handler = thread.getUncaughtExceptionHandler();
      if (handler != null) {
        handler.uncaughtException(thread, Traces.translate(thrown));
      }
    }
  }

  /**
   * Waits for the thread at the end of a program, and tells whether it left an error that nobody
   * took.
   */
  boolean settle() throws InterruptedException {
    thread.join();
    forget();
    return failure != null && !joined;
  }

  @Nullable Throwable failure() {
    return failure;
  }

  private Object join() {
    joined = true;
    claimed.countDown();
    try {
      thread.join();
    } catch (InterruptedException e) {
      joined = false;
      return Errors.rethrow(e);
    }
    forget();
    Throwable thrown = failure;
    return thrown == null ? result : Errors.rethrow(thrown);
  }

  @Override
  public @Nullable Code method(String name) {
    return name.equals("join") || name.equals("interrupt") ? new Method(name) : null;
  }

  @Override
  public String description() {
    return "a spawned thread";
  }

  @Override
  public String toString() {
    return thread.getName();
  }

  private static final class Method extends NativeMethod {
    private final String name;

    Method(String name) {
      super(name + "()", 0);
      this.name = name;
    }

    @Override
    public Object call0(Object self) {
      Task task = (Task) self;
      if (name.equals("join")) {
        return task.join();
      }
      task.thread.interrupt();
      return Unit.VALUE;
    }
  }
}
