package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.io.TempDir;
import plaid.runtime.MissingMemberException;
import plaid.runtime.PlaidObject;

/** Java threads that hold synchronised objects through interfaces. The timeout only ends a hang. */
@Timeout(value = 120, threadMode = ThreadMode.SEPARATE_THREAD)
public class MonitorTest {
  public interface Slot {
    void put(int item);

    int take() throws InterruptedException;
  }

  public interface Gate {
    void read();

    void endRead();

    void write();

    void endWrite();
  }

  private static PlaidObject module;

  @BeforeAll
  static void compile(@TempDir Path directory) throws Exception {
    module =
        Compiled.module(
            directory,
            """
            synchronized state Slot { private var moves = 0; method count() { moves } method fail() { 1 / 0 } }
            state Vacant case of Slot { method put(v) { moves++; this <- Taken { item = v; } } }
            state Taken case of Slot {
                val item;
                method take() { val v = item; moves++; this <- Vacant; v }
                method swap() { this <- Odd }
            }
            state Odd case of Slot;
            method slot() { new Vacant }

            synchronized state Gate;
            state Free case of Gate {
                method read() { this <- Reading { readers = 1; } }
                method write() { this <- Writing }
            }
            state Reading case of Gate {
                var readers;
                method read() { readers++ }
                method endRead() { readers--; if (readers == 0) { this <- Free } }
                method write() { this <- Draining { readers = readers; }; this.drained(); this <- Writing }
            }
            state Draining case of Gate {
                var readers;
                method endRead() { readers--; if (readers == 0) { this <- Drained } }
            }
            state Drained case of Gate { method drained() {} }
            state Writing case of Gate { method endWrite() { this <- Free } }
            method gate() { new Free }
            """);
  }

  private static PlaidObject make(String function) {
    return (PlaidObject) module.invoke(function);
  }

  private static int sum(List<Callable<Integer>> work) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(work.size());
    try {
      int sum = 0;
      for (Future<Integer> result : pool.invokeAll(work)) {
        sum += result.get();
      }
      return sum;
    } finally {
      pool.shutdownNow();
    }
  }

  private static Thread waiting(Runnable work) {
    Thread thread = new Thread(work, "caller");
    thread.setDaemon(true);
    thread.start();
    while (thread.getState() != Thread.State.WAITING || thread.getName().equals("caller")) {
      assertThat(thread.isAlive()).as("a call that should wait has ended").isTrue();
      Thread.onSpinWait();
    }
    return thread;
  }

  @Test
  void noItemAndNoWakeUpIsLost() throws Exception {
    PlaidObject object = make("slot");
    Slot slot = object.as(Slot.class);
    List<Callable<Integer>> work = new ArrayList<>();
    for (int pair = 0; pair < 8; pair++) {
      work.add(
          () -> {
            IntStream.rangeClosed(1, 500).forEach(slot::put);
            return 0;
          });
      work.add(
          () -> {
            int taken = 0;
            for (int i = 0; i < 500; i++) {
              taken += slot.take();
            }
            return taken;
          });
    }
    assertThat(sum(work)).isEqualTo(8 * 125_250);
    assertThat(object.invoke("count")).isEqualTo(8_000);
  }

  @Test
  void aWriterExcludesEveryone() throws Exception {
    Gate gate = make("gate").as(Gate.class);
    AtomicInteger inside = new AtomicInteger();
    Callable<Integer> mixed =
        () -> {
          int intrusions = 0;
          for (int i = 0; i < 400; i++) {
            boolean writes = i % 4 == 0;
            (writes ? (Runnable) gate::write : (Runnable) gate::read).run();
            int before = inside.getAndAdd(writes ? 1000 : 1);
            intrusions += before >= (writes ? 1 : 1000) ? 1 : 0;
            Thread.onSpinWait();
            inside.addAndGet(writes ? -1000 : -1);
            (writes ? (Runnable) gate::endWrite : (Runnable) gate::endRead).run();
          }
          return intrusions;
        };
    assertThat(sum(Collections.nCopies(8, mixed))).isZero();
  }

  @Test
  void theLongestWaiterWhoseMethodIsThereGoesFirst() throws Exception {
    Slot slot = make("slot").as(Slot.class);
    slot.put(0);
    for (int i = 1; i <= 6; i++) {
      int item = i;
      waiting(() -> slot.put(item));
    }
    for (int expected = 0; expected <= 6; expected++) {
      assertThat(slot.take()).isEqualTo(expected);
    }
  }

  @Test
  void aDumpNamesTheMethodAndTheStateAndAWaitCanBeInterrupted() throws Exception {
    PlaidObject object = make("slot");
    object.invoke("put", 1);
    FutureTask<Object> put = new FutureTask<>(() -> object.invoke("put", 2));
    Thread thread = waiting(put);
    assertThat(thread.getName())
        .isEqualTo("caller (waiting for put(); the object is in state Taken)");

    object.invoke("swap");
    assertThat(thread.getName()).endsWith("in state Odd)");

    thread.interrupt();
    assertThatThrownBy(put::get).hasCauseInstanceOf(InterruptedException.class);
    assertThat(thread.getName()).isEqualTo("caller");
  }

  @Test
  void anErrorReleasesTheLockAndJavaReachesNoField() throws Exception {
    PlaidObject object = make("slot");
    assertThatThrownBy(() -> object.invoke("fail")).hasMessageContaining("zero");
    assertThat(sum(List.of(() -> (Integer) object.invoke("count")))).isZero();

    object.invoke("put", 1);
    for (String name : List.of("item", "moves", "moves#subject#subject.Slot")) {
      assertThatThrownBy(() -> object.get(name)).isInstanceOf(MissingMemberException.class);
    }
  }
}
