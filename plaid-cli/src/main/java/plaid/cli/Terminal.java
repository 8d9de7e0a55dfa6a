package plaid.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import plaid.compiler.build.Javac;
import plaid.compiler.source.CompilerBug;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.DiagnosticRenderer;
import plaid.runtime.internal.BugReport;
import plaid.runtime.internal.StandardOutput;

/**
 * Where a command's own messages go, and its environment variables. A program that is being run
 * uses those of {@link System}.
 */
public record Terminal(PrintStream out, PrintStream err, Map<String, String> environment) {

  /** A command's work, which yields an exit status. */
  interface Work {
    int run() throws UsageException;
  }

  /** This process's terminal, after switching the standard streams to UTF-8. */
  static Terminal ofProcess() {
    StandardOutput.install();
    return new Terminal(System.out, System.err, System.getenv());
  }

  void report(Diagnostic diagnostic) {
    err.println(render(diagnostic));
  }

  static String render(Diagnostic diagnostic) {
    return DiagnosticRenderer.render(diagnostic).stripTrailing();
  }

  /** Does a command's work, and turns whatever it throws into a message and a status. */
  int guard(String command, Work work) {
    try {
      return work.run();
    } catch (UsageException e) {
      err.println("error: " + e.getMessage());
      err.println("  " + e.hint().orElse("`" + command + " --help` shows how to use it"));
      return Status.WRONG_USAGE;
    } catch (RuntimeException | Error e) {
      return reportCrash(e);
    }
  }

  int reportCrash(Throwable crash) {
    Throwable origin = BugReport.originOf(crash);
    if (origin instanceof OutOfMemoryError) {
      err.println("error: Plaid ran out of memory");
      err.println("  allow it more, as in JAVA_OPTS=-Xmx4g");
      return Status.PROGRAM_ERROR;
    }
    // Generating Java needs parts of javac too, and a small Java runtime leaves them out.
    if (origin instanceof ClassNotFoundException && Javac.absence().isPresent()) {
      Javac.absence().ifPresent(this::report);
      return Status.PROGRAM_ERROR;
    }
    List<String> lines = new ArrayList<>(BugReport.lines(crash));
    if (crash instanceof CompilerBug) {
      lines.add(1, String.valueOf(crash.getMessage()));
    }
    err.println("error: " + String.join(System.lineSeparator() + "  ", lines));
    return Status.OUR_BUG;
  }
}
