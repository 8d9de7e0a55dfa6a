package plaid.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line of {@code plaidc}, as picocli fills it in. */
@Command(
    name = "plaidc",
    customSynopsis = "plaidc [OPTION]... [OUTPUT] (FILE | DIR)...",
    description = "Compiles .plaid and .java files. Give at most one OUTPUT.",
    separator = " ",
    sortOptions = false)
final class CompileOptions {
  @Parameters(hidden = true)
  List<String> sources = new ArrayList<>();

  @Option(names = "-d", paramLabel = "DIR", description = "OUTPUT: classes, in a directory.")
  @Nullable String classDirectory;

  @Option(names = "--jar", paramLabel = "FILE", description = "OUTPUT: classes, in a jar.")
  @Nullable String jar;

  @Option(
      names = "--main",
      paramLabel = "NAME",
      description =
          "With --jar: bundle all that `java -jar` needs to run this package, function or file.")
  @Nullable String main;

  @Option(names = "--emit-java", paramLabel = "DIR", description = "OUTPUT: the generated Java.")
  @Nullable String javaDirectory;

  @Option(
      names = "--chart",
      paramLabel = "FORMAT",
      description = "OUTPUT: a statechart on standard output, as mermaid, dot or svg.")
  @Nullable String chart;

  @Option(names = "--root", paramLabel = "STATE", description = "With --chart: draw one state.")
  @Nullable String root;

  @Option(names = "--check", description = "OUTPUT: errors and warnings only. The default.")
  boolean check;

  @Option(names = "--syntax-only", description = "OUTPUT: syntax errors only.")
  boolean syntaxOnly;

  @Option(
      names = "--plaidpath",
      paramLabel = "PATH",
      description =
          "Directories and jars of Plaid packages, as source or compiled."
              + " Default: $PLAIDPATH, or else '.'.")
  @Nullable String plaidPath;

  @Option(names = "-cp", paramLabel = "PATH", description = "Directories and jars of Java classes.")
  @Nullable String classPath;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of source files. Default: UTF-8.")
  @Nullable String encoding;

  @Option(names = "-Werror", description = "Treat warnings as errors.")
  boolean warningsAreErrors;

  @Option(
      names = "--typed",
      description = "Check the type annotations, so that no member can be missing.")
  boolean typed;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this text.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  static CompileOptions parse(String... args) throws UsageException {
    CompileOptions options = new CompileOptions();
    try {
      new CommandLine(options)
          .setSeparator("=")
          .setExpandAtFiles(false)
          .setPosixClusteredShortOptionsAllowed(false)
          .parseArgs(args);
    } catch (CommandLine.ParameterException e) {
      throw translate(e);
    }
    if (options.outputCount() > 1) {
      throw new UsageException(
          "give only one of -d, --jar, --emit-java, --chart, --check and --syntax-only");
    }
    if (options.main != null && options.jar == null) {
      throw new UsageException("--main needs --jar", "write plaidc --jar app.jar --main NAME ...");
    }
    if (options.root != null && options.chart == null) {
      throw new UsageException("--root needs --chart", "write plaidc --chart svg --root STATE ...");
    }
    return options;
  }

  static String usage() {
    return new CommandLine(new CompileOptions()).getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  long outputCount() {
    return Stream.of(
            classDirectory != null,
            jar != null,
            javaDirectory != null,
            chart != null,
            check,
            syntaxOnly)
        .filter(given -> given)
        .count();
  }

  /** Gives the usual mistakes the words that {@code plaid} has for them. */
  private static UsageException translate(CommandLine.ParameterException mistake) {
    if (mistake instanceof CommandLine.UnmatchedArgumentException unknown) {
      return new UsageException("unknown option " + unknown.getUnmatched().get(0));
    } else if (mistake instanceof CommandLine.MissingParameterException missing
        && missing.getMissing().get(0) instanceof CommandLine.Model.OptionSpec option) {
      return new UsageException(option.longestName() + " needs a value");
    } else if (mistake instanceof CommandLine.OverwrittenOptionException repeated
        && repeated.getOverwritten() instanceof CommandLine.Model.OptionSpec option) {
      return new UsageException(option.longestName() + " is given twice");
    }
    return new UsageException(String.valueOf(mistake.getMessage()));
  }
}
