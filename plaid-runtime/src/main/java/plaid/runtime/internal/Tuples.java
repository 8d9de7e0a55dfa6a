package plaid.runtime.internal;

import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.library.Storage;

/** Makes the library's {@code Pair} and {@code Tuple}, and takes them apart to spread them. */
public final class Tuples {
  private static final State PAIR = BuiltIns.state("Pair");
  private static final Proto NEW_PAIR =
      specialized(PAIR, Entry.field("fst").supplied(), Entry.field("snd").supplied());

  private Tuples() {}

  private static Proto specialized(State state, Entry... fields) {
    return new Form(Term.specialize(Term.operand(), fields), Lifetime.RUNTIME).proto(state);
  }

  public static Object pair(Object first, Object second) {
    return NEW_PAIR.beginCreate().create(first, second, null, null);
  }

  public static Object tuple(Object[] elements) {
    return Longer.NEW_TUPLE.beginCreate().create(Storage.of(elements), null, null, null);
  }

  static Object @Nullable [] elements(Instance object) {
    if (Patterns.matches(object, PAIR)) {
      Object first = object.stored("fst");
      Object second = object.stored("snd");
      return first == null || second == null ? null : new Object[] {first, second};
    }
    return Patterns.matches(object, Longer.TUPLE)
            && object.stored("elements") instanceof Storage elements
        ? elements.toArray()
        : null;
  }

  /** Loaded only by programs that have longer tuples. */
  private static final class Longer {
    static final State TUPLE = BuiltIns.state("Tuple");
    static final Proto NEW_TUPLE = specialized(TUPLE, Entry.field("elements").supplied());
  }
}
