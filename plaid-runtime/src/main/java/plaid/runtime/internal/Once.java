package plaid.runtime.internal;

import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import plaid.runtime.PlaidException;

/**
 * A value that is computed on first use, once, whichever thread asks. A value that depends on
 * itself, even through other threads, is an error that shows the cycle. If computing fails, the
 * next use tries again.
 *
 * <p>One lock guards the bookkeeping of all such values, and is never held while Plaid code runs.
 */
abstract class Once {
  private static final Object LOCK = new Object();

  /** For each thread, the values that it is computing, and last any that it waits for. */
  private static final Map<Thread, List<Once>> PENDING = new HashMap<>();

  @Nullable Object value;
  private @Nullable Thread owner;

  abstract String name();

  abstract Object compute();

  /** What a cycle of such values is, and what to do about it. */
  abstract PlaidException cycle(String path);

  /** Whether the current thread is computing it, further out on its stack. */
  boolean isUnderWayHere() {
    synchronized (LOCK) {
      return owner == Thread.currentThread();
    }
  }

  Object force() {
    Thread thread = Thread.currentThread();
    try {
      synchronized (LOCK) {
        List<Once> pending = PENDING.get(thread);
        if (pending == null) {
          pending = new ArrayList<>();
          PENDING.put(thread, pending);
        }
        pending.add(this);
        awaitTurn(thread);
        if (value != null) {
          return value;
        }
        owner = thread;
      }
      return computeAndPublish();
    } finally {
      synchronized (LOCK) {
        List<Once> pending = Objects.requireNonNull(PENDING.get(thread));
        pending.remove(pending.size() - 1);
        if (pending.isEmpty()) {
          PENDING.remove(thread);
        }
      }
    }
  }

  private Object computeAndPublish() {
    Object computed = null;
    try {
      computed = compute();
      return computed;
    } finally {
      synchronized (LOCK) {
        // Readers take no lock, and must not see the value before its contents.
        VarHandle.releaseFence();
        value = computed;
        owner = null;
        LOCK.notifyAll();
      }
    }
  }

  private void awaitTurn(Thread thread) {
    boolean interrupted = false;
    while (owner != null) {
      checkForCycle(thread);
      try {
        LOCK.wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      thread.interrupt();
    }
  }

  private void checkForCycle(Thread thread) {
    StringJoiner path = new StringJoiner(" -> ");
    Set<Thread> visited = new HashSet<>();
    for (Once wanted = this; wanted.owner != null && visited.add(wanted.owner); ) {
      List<Once> pending = Objects.requireNonNull(PENDING.get(wanted.owner));
      for (Once step : pending.subList(pending.indexOf(wanted), pending.size() - 1)) {
        path.add(step.name());
      }
      if (wanted.owner == thread) {
        throw cycle(path.add(name()).toString());
      }
      wanted = pending.get(pending.size() - 1);
    }
  }
}
