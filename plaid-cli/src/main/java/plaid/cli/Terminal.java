package plaid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.Map;
import plaid.compiler.build.Javac;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.DiagnosticRenderer;

/**
 * Where a command's own messages go, and its environment variables. A program that is being run
 * uses those of {@link System}.
 */
public record Terminal(PrintStream out, PrintStream err, Map<String, String> environment) {
  private static final int FRAMES_IN_A_BUG_REPORT = 10;

  /** A command's work, which yields an exit status. */
  interface Work {
    int run() throws UsageException;
  }

  /** This process's terminal, after switching the standard streams to UTF-8. */
  static Terminal ofProcess() {
    System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
    System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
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
    Throwable origin = crash;
    while (origin.getCause() != null) {
      origin = origin.getCause();
    }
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
    err.println("error: internal error in Plaid " + Installation.version());
    err.println("  this is our bug, not yours; please report it with your program and this text:");
    err.println(crash);
    if (crash.getCause() != null) {
      err.println("caused by " + origin);
    }
    Arrays.stream(origin.getStackTrace())
        .limit(FRAMES_IN_A_BUG_REPORT)
        .forEach(frame -> err.println("  at " + frame));
    return Status.OUR_BUG;
  }
}
