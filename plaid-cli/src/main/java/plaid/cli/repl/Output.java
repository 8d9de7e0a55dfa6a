package plaid.cli.repl;

import java.io.PrintStream;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.DiagnosticRenderer;

/**
 * Where a session's results and errors go.
 *
 * @param isChatty whether it also says what has been defined, as a person at a terminal would want
 */
record Output(PrintStream out, PrintStream err, boolean isChatty) {
  void note(String text) {
    if (isChatty) {
      out.println(text);
    }
  }

  void report(Diagnostic diagnostic) {
    error(DiagnosticRenderer.render(diagnostic).stripTrailing());
  }

  void error(String text) {
    out.flush();
    err.println(text);
  }
}
