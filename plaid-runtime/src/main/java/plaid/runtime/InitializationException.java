package plaid.runtime;

/** An initialiser depends on itself, or uses an object that does not exist yet. */
public final class InitializationException extends PlaidException {
  private static final long serialVersionUID = 1L;

  public InitializationException(String message) {
    super(message);
  }
}
