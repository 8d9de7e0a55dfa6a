package plaid.runtime.internal;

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

  public final long peekLong() {
    return Ints.of(value);
  }

  public final double peekDouble() {
    return Floats.of(value);
  }

  /** Assigns a {@code var}. Its initialiser still runs, and first. */
  public Object set(Object newValue) {
    if (value == null) {
      force();
    }
    value = newValue;
    return newValue;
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
