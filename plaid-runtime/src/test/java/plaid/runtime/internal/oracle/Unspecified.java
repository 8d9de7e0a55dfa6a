package plaid.runtime.internal.oracle;

/** A step that the rules give no meaning to, as they assume unique tags. Neither side takes it. */
final class Unspecified extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unspecified(String what) {
    super(what, null, false, false);
  }
}
