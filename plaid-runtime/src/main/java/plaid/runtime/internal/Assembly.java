package plaid.runtime.internal;

import org.jspecify.annotations.Nullable;

/**
 * A {@code new}, {@code <-} or {@code <<-} under way. The site computes the fields of its own
 * blocks in line, and hands them over last: up to four as arguments padded with null, or more in an
 * array.
 */
public sealed interface Assembly permits Proto, Frame {
  /** Runs the initialisers that come before the site's value of this index. */
  Assembly runTo(int supplied);

  /** Finishes a {@code new}. */
  Object create(@Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d);

  Object create(@Nullable Object[] supplied);

  /** Finishes a {@code <-}. */
  Object update(
      Object target,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d);

  Object update(Object target, @Nullable Object[] supplied);

  /** Finishes a {@code <<-}. */
  Object replace(Object target, @Nullable Object[] supplied);
}
