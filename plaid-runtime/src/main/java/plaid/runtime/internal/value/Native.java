package plaid.runtime.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * A value of the standard library that is written in Java for speed. Its methods take and yield
 * Plaid values as they are, with none of the Java binding's conversions.
 */
public interface Native {
  /** The method of this name. It is the same for every instance of a class, so sites cache it. */
  @Nullable Code method(String name);
}
