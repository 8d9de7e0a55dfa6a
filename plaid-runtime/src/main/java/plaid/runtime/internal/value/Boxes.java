package plaid.runtime.internal.value;

/** Boxes an Integer that is likely to be unboxed again soon, as an argument or a result. */
public final class Boxes {
  private Boxes() {}

  /**
   * {@link Long#valueOf} yields either a cached box or a new one, and HotSpot cannot remove an
   * allocation that is merged with another value. Nothing in Plaid sees a box's identity.
   */
  @SuppressWarnings({"removal", "deprecation", "BoxedPrimitiveConstructor"})
  public static Object of(long number) {
    return new Long(number);
  }

  /** The value of a pair. */
  static Object of(long bits, Object boxed) {
    return bits != Long.MIN_VALUE ? of(bits) : boxed;
  }
}
