package plaid.runtime.internal.value;

/** Assigns one field. */
public abstract class Writer {
  public abstract void write(Object receiver, Object value);

  /** Assigns {@code bits}, or if that is the least long, {@code boxed}. */
  public void write(Object receiver, long bits, Object boxed) {
    write(receiver, bits != Long.MIN_VALUE ? (Object) bits : boxed);
  }

  /** Assigns {@code bits}, or if that is NaN, {@code boxed}. */
  public void write(Object receiver, double bits, Object boxed) {
    write(receiver, !Double.isNaN(bits) ? (Object) bits : boxed);
  }
}
