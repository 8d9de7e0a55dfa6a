package plaid.runtime;

import org.jspecify.annotations.Nullable;

/** Carries a value that Plaid code threw and that is not itself a Java exception. */
public final class ThrownValueException extends PlaidException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Object value;

  public ThrownValueException(@Nullable Object value) {
    super("a value was thrown");
    this.value = value;
  }

  /** What was thrown, converted as {@link PlaidObject} describes. */
  public @Nullable Object value() {
    return value;
  }

  /** Prints the value only when asked, since most thrown values are caught. */
  @Override
  public String getMessage() {
    return "uncaught " + (value == null ? "unit" : value);
  }
}
