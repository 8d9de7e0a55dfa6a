package plaid.runtime.internal;

import plaid.runtime.AssignmentException;
import plaid.runtime.InitializationException;
import plaid.runtime.PlaidException;

/** A top-level declaration, or a Java class, that is evaluated on first use. */
public abstract class Global extends Once {
  private final String name;

  Global(String name) {
    this.name = name;
  }

  public final Object get() {
    Object known = value;
    return known != null ? known : force();
  }

  public long peekLong() {
    return Ints.of(value);
  }

  public double peekDouble() {
    return Floats.of(value);
  }

  /** Assigns a {@code var}, whose initialiser still runs, and first. */
  public Object set(Object newValue) {
    throw new AssignmentException(
        "cannot assign "
            + name
            + ": it is not a var\ncompile the program again, against the package as it is now");
  }

  public void set(long bits, Object boxed) {
    set(Ints.box(bits, boxed));
  }

  public void set(double bits, Object boxed) {
    set(Floats.box(bits, boxed));
  }

  @Override
  final String name() {
    return name;
  }

  @Override
  final PlaidException cycle(String path) {
    return new InitializationException(
        "the value of " + name + " depends on itself, in the cycle " + path);
  }
}
