package plaid.compiler;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.Span;

/** The errors and warnings of one compilation. */
final class Diagnostics {
  private final boolean warningsAreErrors;
  private final Set<Diagnostic> all = new LinkedHashSet<>();
  private final Set<String> refusedLines = new HashSet<>();

  Diagnostics(boolean warningsAreErrors) {
    this.warningsAreErrors = warningsAreErrors;
  }

  void report(Diagnostic diagnostic) {
    if (diagnostic.isError()) {
      all.add(diagnostic);
    } else if (!refusedLines.contains(lineOf(diagnostic))) {
      all.add(
          warningsAreErrors
              ? new Diagnostic(
                  Diagnostic.Severity.ERROR,
                  diagnostic.span(),
                  diagnostic.message(),
                  diagnostic.hints())
              : diagnostic);
    }
  }

  /** Reports an error of the typed check, which says all that a warning on its line would. */
  void refuse(Diagnostic error) {
    refusedLines.add(lineOf(error));
    all.removeIf(other -> !other.isError() && lineOf(other).equals(lineOf(error)));
    all.add(error);
  }

  private static String lineOf(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    return span == null ? "" : span.file().path() + ":" + span.line();
  }

  boolean isEmpty() {
    return all.isEmpty();
  }

  boolean hasErrors() {
    return all.stream().anyMatch(Diagnostic::isError);
  }

  List<Diagnostic> sorted() {
    Comparator<Span> byPlace =
        Comparator.comparing((Span span) -> span.file().path()).thenComparingInt(Span::start);
    return all.stream()
        .sorted(Comparator.comparing(Diagnostic::span, Comparator.nullsFirst(byPlace)))
        .toList();
  }
}
