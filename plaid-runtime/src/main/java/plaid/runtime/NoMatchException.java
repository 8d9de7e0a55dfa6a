package plaid.runtime;

/** No case of a {@code match} fits its subject. */
public final class NoMatchException extends PlaidException {
  private static final long serialVersionUID = 1L;

  public NoMatchException(String message) {
    super(message);
  }
}
