package plaid.runtime.internal.oracle;

/** A step that does not happen, and why. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  enum Reason {
    REPEATED_TAG,
    CONFLICT,
    /** A remove or a rename of a name that the state lacks. */
    NO_SUCH_NAME,
    /** A member aimed at a state that is not there. */
    NO_SUCH_STATE,
    INITIALIZER_THREW,
    MISSING_MEMBER,
    NOT_A_VAR
  }

  final Reason reason;

  Refusal(Reason reason) {
    super(reason.name(), null, false, false);
    this.reason = reason;
  }
}
