package plaid.maven;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.DiagnosticRenderer;
import plaid.compiler.source.Span;

/** Puts diagnostics in the form that Maven's Java compiler uses, and that IDEs turn into links. */
final class Reports {
  private Reports() {}

  /** Logs the warnings, and fails if there are errors. */
  static void check(List<Diagnostic> diagnostics, String heading, Log log)
      throws MojoFailureException {
    diagnostics.stream().filter(found -> !found.isError()).map(Reports::format).forEach(log::warn);
    String errors =
        diagnostics.stream()
            .filter(Diagnostic::isError)
            .map(Reports::format)
            .collect(Collectors.joining("\n"));
    if (!errors.isEmpty()) {
      // Maven prints each line of the message as an [ERROR], at the end, where people look.
      throw new MojoFailureException(heading + "\n" + errors);
    }
  }

  static String format(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    String place =
        span == null ? "" : span.file().path() + ":[" + span.line() + "," + span.column() + "] ";
    return (place + diagnostic.message() + "\n" + DiagnosticRenderer.details(diagnostic))
        .stripTrailing();
  }
}
