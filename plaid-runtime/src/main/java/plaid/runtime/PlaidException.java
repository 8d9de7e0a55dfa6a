package plaid.runtime;

/**
 * An error in a running Plaid program. The first line of the message says what happened, and any
 * further lines say what to do.
 */
public class PlaidException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public PlaidException(String message) {
    super(message);
  }
}
