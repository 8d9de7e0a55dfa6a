package plaid.runtime.internal;

import org.jspecify.annotations.Nullable;
import plaid.runtime.CompositionException;
import plaid.runtime.internal.value.Descriptions;

/**
 * A {@code new}, {@code <-} or {@code <<-} under way. The site computes the fields of its own
 * blocks in line, and hands them over last: up to four as arguments padded with null, or more in an
 * array.
 */
public abstract class Assembly {
  Assembly() {}

  /** Runs the initialisers that come before the site's value of this index. */
  public abstract Assembly runTo(int supplied);

  /** Finishes a {@code new}. */
  public abstract Object create(
      @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d);

  public abstract Object create(@Nullable Object[] supplied);

  /** Finishes a {@code <-}. */
  public abstract Object update(
      Object target,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d);

  public abstract Object update(Object target, @Nullable Object[] supplied);

  /** Finishes a {@code <<-}. */
  public abstract Object replace(Object target, @Nullable Object[] supplied);

  static Instance changeable(Object target) {
    if (target instanceof Instance object) {
      return object;
    }
    throw new CompositionException(
        "cannot change the state of "
            + Descriptions.of(target)
            + "\nonly an object made with new has a state that can change");
  }
}
