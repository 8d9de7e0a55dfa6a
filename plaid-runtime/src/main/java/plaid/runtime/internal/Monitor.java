package plaid.runtime.internal;

import java.lang.invoke.VarHandle;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import plaid.runtime.CompositionException;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.value.Descriptions;

/**
 * The lock of an object in a synchronised state, after section 6 of "On State Classes and their
 * Dynamic Semantics".
 *
 * <p>A thread that cannot have the lock, or whose method the present state lacks, joins the queue
 * of that method. Whoever releases the lock hands it straight to the longest waiter whose method is
 * available, and wakes no one else. Only the owner changes the state, so when the lock is free no
 * waiter could go on, and a newcomer that takes it overtakes nobody.
 */
final class Monitor {
  /** The member that holds an object's monitor. Its name is a private key that no state has. */
  static final Member MEMBER = Member.of("<monitor>##", Member.Kind.VAR, true, false);

  /**
   * Parking and waking take microseconds, so a thread that is next in line first spins for about as
   * long.
   */
  private static final long SPIN_NANOS =
      Runtime.getRuntime().availableProcessors() > 1 ? 20_000 : 0;

  private final Map<String, ArrayDeque<Waiter>> queues = new HashMap<>();
  private volatile @Nullable Thread owner;
  private int depth;
  private int waiting;
  private long arrivals;
  private boolean everEntered;

  /** The shape that the names of the parked threads tell of. */
  private @Nullable Shape told;

  private static final class Waiter {
    final Thread thread = Thread.currentThread();
    final @Nullable MonitorCall call;
    final long arrival;

    /** The thread's own name, while it is parked under another. */
    @Nullable String ownName;

    Waiter(@Nullable MonitorCall call, long arrival) {
      this.call = call;
      this.arrival = arrival;
    }

    String wanted() {
      return call == null ? "" : call.name;
    }

    boolean canGoOn(Instance object) {
      return call == null || call.isReady(object);
    }
  }

  /** An object's monitor; null if it is not in a synchronised state. */
  static @Nullable Monitor of(Instance object) {
    // Without the lock, the shape and the slots may be out of step for a moment during a
    // replacement.
    for (Shape shape = object.shape; shape.isSynchronized; shape = object.shape) {
      boolean hasSlot = shape.monitorSlot - Instance.INLINE_SLOTS < object.moreSlots.length;
      if (hasSlot && object.rawSlot(shape.monitorSlot) instanceof Monitor monitor) {
        return monitor;
      }
      VarHandle.acquireFence();
      Thread.onSpinWait();
    }
    return null;
  }

  static boolean isHeld(Instance object) {
    Monitor monitor = of(object);
    return monitor == null || monitor.isHeld();
  }

  boolean isHeld() {
    return owner == Thread.currentThread();
  }

  /**
   * Refuses a state change from outside, but for one that sets up an object that nobody has called
   * yet.
   */
  static void checkChange(Instance object) {
    Monitor monitor = of(object);
    if (monitor != null && !monitor.isHeld() && monitor.hasBeenEntered()) {
      throw new CompositionException(
          "cannot change the state of "
              + Descriptions.of(object)
              + " from outside: it is synchronized\nmove the change into one of its methods");
    }
  }

  private synchronized boolean hasBeenEntered() {
    return everEntered;
  }

  /**
   * Takes the lock when a call can be made, giving it up meanwhile if this thread has it.
   *
   * @param call null for just the lock, a wait that cannot be interrupted
   */
  void enter(Instance object, @Nullable MonitorCall call) {
    Thread thread = Thread.currentThread();
    Waiter waiter;
    Thread woken = null;
    int held;
    boolean isNext;
    synchronized (this) {
      everEntered = true;
      held = owner == thread ? depth : 0;
      if ((owner == null || owner == thread) && (call == null || call.isReady(object))) {
        owner = thread;
        depth = held + 1;
        return;
      }
      waiter = new Waiter(call, arrivals++);
      queues.computeIfAbsent(waiter.wanted(), name -> new ArrayDeque<>()).add(waiter);
      isNext = ++waiting == 1;
      if (held > 0) {
        woken = handOff(object);
      }
    }
    LockSupport.unpark(woken);
    if (!await(object, waiter, isNext)) {
      // As with Object.wait, a thread that gave up the lock has it again when the exception is
      // thrown.
      if (held > 0) {
        enter(object, null);
        depth = held;
      }
      Errors.rethrow(
          new InterruptedException("interrupted while waiting for " + waiter.wanted() + "()"));
    }
    depth = held + 1;
  }

  /** Returns false if the thread was interrupted before it was handed the lock. */
  private boolean await(Instance object, Waiter waiter, boolean spin) {
    for (long start = System.nanoTime();
        spin && owner != waiter.thread && System.nanoTime() - start < SPIN_NANOS; ) {
      Thread.onSpinWait();
    }
    if (owner == waiter.thread) {
      return true;
    }
    String ownName = waiter.thread.getName();
    synchronized (this) {
      waiter.ownName = ownName;
      tell(waiter, object.shape);
      told = told == object.shape || waiting == 1 ? object.shape : null;
    }
    boolean interrupted = false;
    try {
      while (owner != waiter.thread) {
        LockSupport.park(this);
        interrupted |= Thread.interrupted();
        if (interrupted && waiter.call != null && withdraw(waiter)) {
          return false;
        }
      }
      if (interrupted) {
        waiter.thread.interrupt();
      }
      return true;
    } finally {
      if (!ownName.equals(waiter.thread.getName())) {
        waiter.thread.setName(ownName);
      }
    }
  }

  /** A thread dump shows a thread's name, so that says what it waits for. */
  private static void tell(Waiter waiter, Shape shape) {
    if (waiter.ownName != null && waiter.call != null) {
      waiter.thread.setName(
          waiter.ownName
              + " (waiting for "
              + waiter.wanted()
              + "(); the object is in state "
              + shape.stateNames()
              + ")");
    }
  }

  private synchronized boolean withdraw(Waiter waiter) {
    boolean withdrawn = Objects.requireNonNull(queues.get(waiter.wanted())).remove(waiter);
    waiting -= withdrawn ? 1 : 0;
    return withdrawn;
  }

  void exit(Instance object) {
    if (--depth == 0) {
      Thread woken;
      synchronized (this) {
        woken = handOff(object);
      }
      LockSupport.unpark(woken);
    }
  }

  private @Nullable Thread handOff(Instance object) {
    ArrayDeque<Waiter> longest = null;
    if (waiting > 0) {
      for (ArrayDeque<Waiter> queue : queues.values()) {
        Waiter first = queue.peek();
        if (first != null
            && (longest == null || first.arrival < longest.element().arrival)
            && first.canGoOn(object)) {
          longest = queue;
        }
      }
    }
    Waiter chosen = longest == null ? null : longest.remove();
    Thread next = chosen == null ? null : chosen.thread;
    if (chosen != null) {
      waiting--;
      // Renaming another thread needs no system call.
      if (chosen.ownName != null) {
        chosen.thread.setName(chosen.ownName);
      }
    } else if (waiting > 0 && told != object.shape) {
      // The object has come to rest, which is when a dump matters. While it is busy, names may lag.
      told = object.shape;
      queues.values().forEach(queue -> queue.forEach(waiter -> tell(waiter, object.shape)));
    }
    owner = next;
    return next;
  }
}
