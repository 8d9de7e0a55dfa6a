package plaid.cli;

import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The command line of {@code plaid}. It is read by hand, because loading picocli would take longer
 * than a short script runs.
 */
sealed interface RunOptions {
  /** {@code --help}. */
  record Help() implements RunOptions {}

  /** {@code --version}. */
  record Version() implements RunOptions {}

  /** A program to run: a file, a package or a function. */
  record Run(String program, List<String> arguments, SearchPaths paths, Charset encoding)
      implements RunOptions {}

  /** {@code --test}, with the files and directories to find tests in. */
  record Test(List<String> roots, SearchPaths paths, Charset encoding) implements RunOptions {}

  /** No program, which asks for the REPL. */
  record Interact(SearchPaths paths, Charset encoding) implements RunOptions {}

  static RunOptions parse(List<String> words, Map<String, String> environment)
      throws UsageException {
    Deque<String> rest = new ArrayDeque<>(words);
    Map<String, String> values = new HashMap<>();
    boolean tests = false;
    while (!rest.isEmpty() && rest.getFirst().startsWith("-")) {
      String word = rest.removeFirst();
      if (word.equals("--")) {
        break;
      } else if (word.equals("--help") || word.equals("-h")) {
        return new Help();
      } else if (word.equals("--version")) {
        return new Version();
      } else if (word.equals("--test")) {
        tests = true;
        continue;
      }
      String[] parts = word.split("=", 2);
      String option = parts[0];
      if (!List.of("--plaidpath", "-cp", "--encoding").contains(option)) {
        throw new UsageException("unknown option " + option);
      }
      String value = parts.length == 2 ? parts[1] : rest.pollFirst();
      if (value == null) {
        throw new UsageException(option + " needs a value");
      }
      if (values.put(option, value) != null) {
        throw new UsageException(option + " is given twice");
      }
    }
    SearchPaths paths =
        SearchPaths.parse(values.get("--plaidpath"), values.get("-cp"), environment);
    Charset encoding = Arguments.encoding(values.get("--encoding"));
    if (tests) {
      return new Test(rest.isEmpty() ? List.of(".") : List.copyOf(rest), paths, encoding);
    } else if (rest.isEmpty()) {
      return new Interact(paths, encoding);
    }
    String program = rest.removeFirst();
    return new Run(program, List.copyOf(rest), paths, encoding);
  }
}
