package plaid.runtime;

/** An object would repeat a tag or hold conflicting members, or a state expression is unsound. */
public final class CompositionException extends PlaidException {
  private static final long serialVersionUID = 1L;

  public CompositionException(String message) {
    super(message);
  }
}
