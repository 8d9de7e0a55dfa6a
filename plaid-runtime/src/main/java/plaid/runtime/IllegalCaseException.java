package plaid.runtime;

/** A pattern is neither a tagged state nor a Java class. */
public final class IllegalCaseException extends PlaidException {
  private static final long serialVersionUID = 1L;

  public IllegalCaseException(String message) {
    super(message);
  }
}
