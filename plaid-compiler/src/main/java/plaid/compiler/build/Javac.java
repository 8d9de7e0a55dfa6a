package plaid.compiler.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import plaid.compiler.source.DeepStack;
import plaid.compiler.source.Diagnostic;

/**
 * Compiles Java from memory to memory. An instance starts javac on first use and keeps it warm, so
 * the jars that it has seen must not change until it is closed.
 *
 * <p>Nothing here names {@code javax.tools}, which a Java runtime may lack altogether.
 */
public final class Javac implements AutoCloseable {
  private static final String WARM_UP =
      """
      final class WarmUp {
        static Object of(Object value) {
          return value == null ? plaid.runtime.internal.value.Unit.VALUE : String.valueOf(value);
        }
      }
      """;

  private final boolean lintsGeneratedCode;
  private boolean isWarmUpWanted;
  private @Nullable JavacSession session;

  /**
   * What to compile.
   *
   * @param generated our own Java, by relative path
   * @param files the user's Java files
   * @param encoding that of the user's files
   * @param syntaxOnly whether to stop after parsing
   */
  public record Job(
      SortedMap<String, String> generated,
      List<Path> files,
      List<Path> classPath,
      Charset encoding,
      boolean warningsAreErrors,
      boolean syntaxOnly) {}

  /**
   * What javac said about the user's files and class path, and what it made.
   *
   * @param classes class files by relative path; none after an error
   */
  public record Result(List<Diagnostic> diagnostics, SortedMap<String, byte[]> classes) {
    static Result withoutClasses(List<Diagnostic> diagnostics) {
      return new Result(diagnostics, new TreeMap<>());
    }
  }

  public Javac() {
    this(false);
  }

  private Javac(boolean lintsGeneratedCode) {
    this.lintsGeneratedCode = lintsGeneratedCode;
  }

  /** A slower javac, to which any {@code -Xlint:all} warning in generated code is an error. */
  public static Javac linting() {
    return new Javac(true);
  }

  /** What to tell the user, if this Java runtime has no javac. */
  public static Optional<Diagnostic> absence() {
    if (ModuleLayer.boot().findModule("jdk.compiler").isPresent()) {
      return Optional.empty();
    }
    String home = System.getProperty("java.home");
    return Optional.of(
        Diagnostic.error(null, "compiling Plaid needs javac, and " + home + " has none")
            .withHint("install a JDK, version 17 or later, and set JAVA_HOME to it"));
  }

  /**
   * Starts javac on another thread, if there is a processor to spare. Most of a short job is javac
   * setting itself up, which need not wait for the Plaid compiler.
   */
  public synchronized void warmUp(List<Path> classPath) {
    if (session != null || Runtime.getRuntime().availableProcessors() < 2) {
      return;
    }
    Thread thread = new Thread(() -> rehearse(classPath), "plaid-javac-warm-up");
    thread.setDaemon(true);
    // Whatever goes wrong here goes wrong again in the real job, which reports it.
    thread.setUncaughtExceptionHandler((failed, error) -> {});
    isWarmUpWanted = true;
    thread.start();
  }

  private synchronized void rehearse(List<Path> classPath) {
    if (isWarmUpWanted) {
      SortedMap<String, String> sources = new TreeMap<>(Map.of("WarmUp.java", WARM_UP));
      compile(new Job(sources, List.of(), classPath, UTF_8, false, false));
    }
  }

  /**
   * Runs a job.
   *
   * @throws plaid.compiler.source.CompilerBug if javac rejects generated code, which is a bug of
   *     ours
   */
  public synchronized Result compile(Job job) {
    isWarmUpWanted = false;
    if (job.generated().isEmpty() && job.files().isEmpty()) {
      return Result.withoutClasses(List.of());
    }
    Optional<Diagnostic> absence = absence();
    if (absence.isPresent()) {
      return Result.withoutClasses(List.of(absence.get()));
    }
    if (session == null) {
      session = new JavacSession(lintsGeneratedCode);
    }
    JavacSession started = session;
    return DeepStack.call("plaid-javac", () -> started.compile(job));
  }

  @Override
  public synchronized void close() {
    isWarmUpWanted = false;
    if (session != null) {
      session.close();
      session = null;
    }
  }
}
