package plaid.runtime;

/** A package, or a name in it, cannot be found or read at run time. */
public final class LinkException extends PlaidException {
  private static final long serialVersionUID = 1L;

  public LinkException(String message) {
    super(message);
  }
}
