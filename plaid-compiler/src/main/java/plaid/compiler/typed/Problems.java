package plaid.compiler.typed;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.Span;

/** The errors of one round of the check. */
final class Problems {
  private final Map<Span, Diagnostic> found = new LinkedHashMap<>();
  private int count;

  /** Reports an error, and returns the type of the expression at fault. */
  Ty error(Span span, String message, String hint) {
    found.putIfAbsent(span, Diagnostic.error(span, message).withHint(hint));
    count++;
    return Ty.Special.BROKEN;
  }

  Ty notCovered(Span span, String what, String hint) {
    return error(span, "--typed does not cover " + what, hint);
  }

  int count() {
    return count;
  }

  Collection<Diagnostic> all() {
    return found.values();
  }
}
