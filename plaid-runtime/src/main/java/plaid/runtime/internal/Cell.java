package plaid.runtime.internal;

import plaid.runtime.internal.value.Boxes;

/** A local variable that is both captured and assigned. It can hold a number without a box. */
public final class Cell {
  private static final Object IS_LONG = new Object();
  private static final Object IS_DOUBLE = new Object();

  private Object value;
  private long bits;

  public Cell(Object value) {
    this.value = value;
  }

  public Object get() {
    Object held = value;
    if (held == IS_LONG) {
      return Boxes.of(bits);
    }
    return held == IS_DOUBLE ? (Object) Double.longBitsToDouble(bits) : held;
  }

  public long peekLong() {
    return value == IS_LONG ? bits : Ints.of(value);
  }

  public double peekDouble() {
    return value == IS_DOUBLE ? Double.longBitsToDouble(bits) : Floats.of(value);
  }

  public void set(Object newValue) {
    value = newValue;
  }

  public void set(long number, Object boxed) {
    bits = number;
    mark(number != Ints.NONE ? IS_LONG : boxed);
  }

  public void set(double number, Object boxed) {
    bits = Double.doubleToRawLongBits(number);
    mark(Floats.isValue(number) ? IS_DOUBLE : boxed);
  }

  /** Storing a reference costs a barrier, so an unchanged one is left alone. */
  private void mark(Object newValue) {
    if (value != newValue) {
      value = newValue;
    }
  }
}
