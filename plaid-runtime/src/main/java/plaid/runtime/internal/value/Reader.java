package plaid.runtime.internal.value;

/** Reads one member. */
public abstract class Reader {
  public abstract Object read(Object receiver);

  /**
   * The value if it is a machine integer that can be read without any effect; else the least long.
   */
  public long peekLong(Object receiver) {
    return Long.MIN_VALUE;
  }

  /** The value if it is a Float64 that can be read without any effect; else NaN. */
  public double peekDouble(Object receiver) {
    return Double.NaN;
  }
}
