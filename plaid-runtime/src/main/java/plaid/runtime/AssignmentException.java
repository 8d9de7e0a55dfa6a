package plaid.runtime;

/** Something other than a {@code var} was assigned. */
public final class AssignmentException extends PlaidException {
  private static final long serialVersionUID = 1L;

  public AssignmentException(String message) {
    super(message);
  }
}
