package plaid.runtime.internal;

import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.guardWithTest;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MutableCallSite;
import java.util.List;

/**
 * An operation at one place in generated code, which specialises itself to what it meets there.
 *
 * <p>The JIT treats the target of a constant call site as a constant, and compiles again when it
 * changes. A cache starts with a target that counts its uses and does the general thing. Once it is
 * hot, each use that no case covers adds a {@link Case}: a test, usually of a shape, and code that
 * is right whenever the test passes. The JIT sees the shapes, slots and plans in the cases as
 * constants, so one test serves every use of an object that follows it. Each test also has a branch
 * profile of its own, so a path that this place never takes is not compiled. A cache that meets too
 * much, or something that it cannot specialise, keeps its cases and stops learning.
 *
 * <p>A target takes the operands, and then the cache. That lets every cold cache of a class share
 * one handle, so a short program builds no others. The method that generated code calls must do
 * nothing but invoke the target: HotSpot does not inline a method that it has compiled large.
 */
abstract class InlineCache extends MutableCallSite {
  /**
   * Well before the optimising compiler sees the code, and past what a short script does. Our tests
   * lower it, so that their short programs run the cases.
   */
  private static final int HOT = Integer.getInteger("plaid.runtime.internal.hot", 1000);

  /** Bounds the work, and the recompiling, that one cache can cause. */
  private static final int MOST_LESSONS = 12;

  private final MethodHandle learning;
  private final Lifetime lifetime;
  private int uses;
  private int lessons;

  /** Both handles take the operands; the test may take only the first few. */
  record Case(MethodHandle test, MethodHandle action) {}

  /**
   * Makes a cold cache.
   *
   * @param learning calls {@link #observe}, then does what {@link #general} does
   */
  InlineCache(CompiledFile file, MethodHandle learning) {
    super(learning);
    this.learning = learning;
    this.lifetime = Lifetime.of(file);
  }

  /** The operation on any operands. */
  abstract MethodHandle general();

  /** Extends the cases to cover these operands; false if that cannot or should not be done. */
  boolean learn(Object first, Object second) {
    return false;
  }

  List<Case> cases() {
    return List.of();
  }

  /** Whether the cache may refer to something of this lifetime without prolonging it. */
  final boolean mayHold(Lifetime other) {
    return other != Lifetime.FRESH && other.compareTo(lifetime) <= 0;
  }

  /** Notes a use. Threads may lose one another's counts, which only delays learning. */
  final void observe(Object first, Object second) {
    if (uses < HOT) {
      uses++;
    } else {
      relink(first, second);
    }
  }

  private synchronized void relink(Object first, Object second) {
    if (lessons > MOST_LESSONS) {
      return;
    }
    boolean learns = ++lessons <= MOST_LESSONS && learn(first, second);
    MethodHandle target = learns ? learning : ignoringCache(general());
    List<Case> cases = cases();
    for (int i = cases.size() - 1; i >= 0; i--) {
      target = guardWithTest(cases.get(i).test(), ignoringCache(cases.get(i).action()), target);
    }
    setTarget(target);
    lessons = learns ? lessons : MOST_LESSONS + 1;
  }

  private MethodHandle ignoringCache(MethodHandle action) {
    int last = type().parameterCount() - 1;
    return dropArguments(action, last, type().parameterType(last));
  }

  /** Lets what a target threw travel on, checked or not. */
  static RuntimeException rethrow(Throwable thrown) {
    return (RuntimeException) Errors.rethrow(thrown);
  }
}
