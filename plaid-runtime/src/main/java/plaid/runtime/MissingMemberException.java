package plaid.runtime;

/** An object was asked for a member that its present state lacks, or has left abstract. */
public final class MissingMemberException extends PlaidException {
  private static final long serialVersionUID = 1L;

  public MissingMemberException(String message) {
    super(message);
  }
}
