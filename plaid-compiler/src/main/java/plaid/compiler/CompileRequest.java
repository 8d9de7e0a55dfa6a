package plaid.compiler;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to compile, and against what.
 *
 * @param files Plaid files that are compiled whatever they hold; they may lie anywhere
 * @param javaFiles Java sources that javac will compile together with the generated Java. Plaid
 *     code may use their classes.
 * @param entryName the {@code package} or {@code package.function} to be run, if any. Its package
 *     is compiled too if it is found as source. With {@code package.*}, that is all: nothing is to
 *     be run, and the package may be absent.
 * @param plaidPath directories and jars of Plaid packages, as source or compiled, in search order.
 *     Source is compiled when it is used.
 * @param classPath directories and jars of Java classes and compiled Plaid packages, the runtime
 *     and the standard library among them
 * @param output the directory that the classes are bound for, if one of the paths may hold it. A
 *     package that is there from an earlier compilation is about to be replaced.
 * @param typed whether every source must pass the sound check of its annotations
 */
public record CompileRequest(
    List<Path> files,
    List<Path> javaFiles,
    @Nullable String entryName,
    List<Path> plaidPath,
    List<Path> classPath,
    Charset encoding,
    boolean warningsAreErrors,
    Goal goal,
    @Nullable Path output,
    boolean typed) {

  /** A request whose output goes to no place that it searches. */
  public CompileRequest(
      List<Path> files,
      List<Path> javaFiles,
      @Nullable String entryName,
      List<Path> plaidPath,
      List<Path> classPath,
      Charset encoding,
      boolean warningsAreErrors,
      Goal goal) {
    this(
        files,
        javaFiles,
        entryName,
        plaidPath,
        classPath,
        encoding,
        warningsAreErrors,
        goal,
        null,
        false);
  }

  /** How far to go. */
  public enum Goal {
    PARSE,
    CHECK,
    GENERATE,
    /** Generate what is needed to run the program at once, which may be less. */
    RUN,
    /** As {@link #RUN}, and list the tests. */
    TEST,
    /** As {@link #GENERATE}, with a JUnit class for each file of tests. */
    GENERATE_JUNIT,
    /**
     * As {@link #RUN}, for the REPL: the code can be interrupted, and the names that it uses are
     * listed.
     */
    INTERACT,
    /** Internal: leaves out the optional passes, for tests that they change no result. */
    GENERATE_UNOPTIMIZED
  }
}
