package plaid.compiler.parse;

import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.Span;

/**
 * The sizes past which a file is refused, so that no later phase can run out of stack or pass a
 * limit of the JVM.
 */
enum Limit {
  NESTING(1_000, "the code is nested more than 1,000 levels deep"),
  TYPE_NESTING(100, "the type is nested more than 100 levels deep"),
  CHAIN(20_000, "the expression chains more than 20,000 operators and calls"),
  PARAMETERS(1_000, "there are more than 1,000 parameters"),
  NAME(1_000, "the name is more than 1,000 characters long");

  private final int most;
  private final String message;

  Limit(int most, String message) {
    this.most = most;
    this.message = message;
  }

  boolean allows(int size) {
    return size <= most;
  }

  void check(int size, Span where) {
    if (!allows(size)) {
      throw exceededAt(where);
    }
  }

  ExceededException exceededAt(Span where) {
    String hint =
        switch (this) {
          case PARAMETERS -> "pass a list or an object instead";
          case NAME -> "choose a shorter one";
          default -> "break it into parts, and give each part a name";
        };
    return new ExceededException(Diagnostic.error(where, message).withHint(hint));
  }

  /** Ends the parse. */
  static final class ExceededException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    private ExceededException(Diagnostic diagnostic) {
      super(diagnostic.message(), null, false, false);
      this.diagnostic = diagnostic;
    }

    Diagnostic diagnostic() {
      return diagnostic;
    }
  }
}
