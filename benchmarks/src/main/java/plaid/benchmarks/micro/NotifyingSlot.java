package plaid.benchmarks.micro;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A buffer of one place, as state classes are translated to Java: every transition notifies all.
 */
public final class NotifyingSlot {
  private boolean taken;
  private Object item = "";

  private NotifyingSlot() {}

  private synchronized void put(Object value) throws InterruptedException {
    while (taken) {
      wait();
    }
    item = value;
    taken = true;
    notifyAll();
  }

  private synchronized Object take() throws InterruptedException {
    while (!taken) {
      wait();
    }
    taken = false;
    notifyAll();
    return item;
  }

  private void work(boolean puts, int count) {
    try {
      for (int i = 0; i < count; i++) {
        if (puts) {
          put("item");
        } else {
          Object unused = take();
        }
      }
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Half of the threads put, and half take. */
  public static IntFunction<?> among(int threads) {
    return count -> {
      NotifyingSlot slot = new NotifyingSlot();
      List<Thread> all = new ArrayList<>();
      for (int t = 0; t < threads; t++) {
        boolean puts = t % 2 == 0;
        all.add(new Thread(() -> slot.work(puts, count / threads)));
      }
      all.forEach(Thread::start);
      try {
        for (Thread thread : all) {
          thread.join();
        }
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
      return slot;
    };
  }
}
