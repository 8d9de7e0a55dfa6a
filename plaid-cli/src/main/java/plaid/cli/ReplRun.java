package plaid.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import plaid.cli.repl.Repl;
import plaid.compiler.build.FileFaults;
import plaid.compiler.build.Javac;
import plaid.runtime.internal.Version;

/** {@code plaid} with no program: starts the REPL. */
final class ReplRun {
  private ReplRun() {}

  static int run(RunOptions.Interact options, Javac javac, Terminal terminal) {
    Repl.Settings settings =
        new Repl.Settings(
            Version.text(),
            Installation.library(),
            Installation.libraryLoader(),
            options.paths().plaidPath(),
            options.paths().classPath(),
            options.encoding(),
            history(terminal.environment()),
            terminal::reportCrash);
    try {
      return Repl.run(settings, javac, terminal.out(), terminal.err())
          ? Status.SUCCESS
          : Status.PROGRAM_ERROR;
    } catch (IOException e) {
      terminal.report(FileFaults.cannotWrite(e));
      return Status.PROGRAM_ERROR;
    }
  }

  private static Optional<Path> history(Map<String, String> environment) {
    String state = environment.getOrDefault("XDG_STATE_HOME", "");
    String home = environment.getOrDefault("HOME", environment.getOrDefault("USERPROFILE", ""));
    return state.isEmpty() && home.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (state.isEmpty() ? Path.of(home, ".local", "state") : Path.of(state))
                .resolve("plaid/history"));
  }
}
