package plaid.runtime;

/** Calls were nested more deeply than the thread's stack allows. */
public final class RecursionException extends PlaidException {
  private static final long serialVersionUID = 1L;

  public RecursionException(String message) {
    super(message);
  }
}
