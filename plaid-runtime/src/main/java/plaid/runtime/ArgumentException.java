package plaid.runtime;

/** A call or an operator was given the wrong number of values, or a value that does not fit. */
public final class ArgumentException extends PlaidException {
  private static final long serialVersionUID = 1L;

  public ArgumentException(String message) {
    super(message);
  }
}
