package plaid.runtime.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static plaid.runtime.internal.TestFile.newObject;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** A declared state's right-hand side is evaluated once, on first use. */
class LazyStateTest {
  private static final int THREADS = 6;

  private final TestFile file = new TestFile();
  private final AtomicInteger evaluations = new AtomicInteger();

  @Test
  void threadsThatUseAStateTogetherEvaluateItOnce() throws Exception {
    Semaphore finish = new Semaphore(0);
    Object state = lazyState(finish::acquireUninterruptibly);
    assertThat(evaluations).hasValue(0);

    List<FutureTask<Object>> uses = new ArrayList<>();
    for (int i = 0; i < THREADS; i++) {
      FutureTask<Object> use = new FutureTask<>(() -> newObject(state));
      uses.add(use);
      Thread thread = new Thread(use);
      thread.start();
      // So every thread asks while the first is still evaluating.
      while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
        thread.join(1);
      }
    }
    finish.release(THREADS);

    for (FutureTask<Object> use : uses) {
      assertThat(Patterns.matches(use.get(), state)).isTrue();
    }
    assertThat(evaluations).hasValue(1);
  }

  @Test
  void anEvaluationThatFailsIsTriedAgain() {
    Object state =
        lazyState(
            () -> {
              if (evaluations.get() == 1) {
                throw new IllegalStateException("not yet");
              }
            });

    assertThatThrownBy(() -> newObject(state)).hasMessage("not yet");
    assertThat(Patterns.matches(newObject(state), state)).isTrue();
    assertThat(Patterns.matches(newObject(state), state)).isTrue();
    assertThat(evaluations).hasValue(2);
  }

  private Object lazyState(Runnable duringEvaluation) {
    Form form = Form.of(file, Term.root(Term.members()));
    return State.define(
        State.tagged(file, "test.Lazy", "Lazy", true),
        TestFile.routine(
            tag -> {
              evaluations.incrementAndGet();
              duringEvaluation.run();
              return form.state(form.proto(tag));
            }));
  }
}
