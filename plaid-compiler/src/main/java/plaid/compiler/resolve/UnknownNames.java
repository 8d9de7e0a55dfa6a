package plaid.compiler.resolve;

import plaid.compiler.source.Diagnostic;
import plaid.compiler.syntax.Name;

/** The diagnostics for a name that nothing declares, which the REPL must tell from the rest. */
public final class UnknownNames {
  private static final String UNKNOWN = "unknown name ";
  private static final String GUESSED =
      " is taken as a member of this, but no known state declares it";

  private UnknownNames() {}

  static Diagnostic error(Name name) {
    return Diagnostic.error(name.span(), UNKNOWN + name.text());
  }

  static Diagnostic guess(Name name) {
    return Diagnostic.warning(name.span(), name.text() + GUESSED);
  }

  /** Whether a diagnostic is one of these. Its span is then the name. */
  public static boolean isAbout(Diagnostic diagnostic) {
    return diagnostic.message().startsWith(UNKNOWN) || diagnostic.message().endsWith(GUESSED);
  }
}
