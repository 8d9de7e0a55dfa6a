package plaid.compiler.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.SourceReader;

/**
 * A started javac. Its file manager outlives each job, since indexing jars is most of a short one.
 */
final class JavacSession {
  private static final List<String> OPTIONS =
      List.of(
          "-proc:none",
          "-implicit:none",
          // Linking the first invokedynamic concatenation would slow every start.
          "-XDstringConcat=inline");

  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  // Without a listener the file manager prints. What it has to say, checkArchive says better.
  private final StandardJavaFileManager disk =
      compiler.getStandardFileManager(ignored -> {}, null, UTF_8);
  private final boolean lintsGeneratedCode;

  JavacSession(boolean lintsGeneratedCode) {
    this.lintsGeneratedCode = lintsGeneratedCode;
  }

  Javac.Result compile(Javac.Job job) throws IOException {
    JavacReport report = new JavacReport(job.warningsAreErrors(), lintsGeneratedCode);
    // Generated files go first, so that a class declared twice is reported in the user's file.
    List<JavaSource> sources = new ArrayList<>();
    job.generated().forEach((path, text) -> sources.add(JavaSource.generated(path, text)));
    for (Path file : job.files()) {
      SourceReader.read(file, job.encoding(), report::add)
          .map(JavaSource::written)
          .ifPresent(sources::add);
    }
    job.classPath().stream().filter(Files::isRegularFile).forEach(jar -> checkArchive(jar, report));
    if (report.hasErrors()) {
      return Javac.Result.withoutClasses(report.diagnostics());
    }

    disk.setLocationFromPaths(
        StandardLocation.CLASS_PATH, job.classPath().stream().filter(Files::exists).toList());
    disk.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
    MemoryFileManager files = new MemoryFileManager(disk);
    List<String> options = new ArrayList<>(OPTIONS);
    if (job.files().isEmpty()) {
      // So that what any JDK compiles runs on every Java that Plaid supports.
      options.addAll(List.of("-source", "17", "-target", "17", "-Xlint:-options"));
    }
    if (lintsGeneratedCode) {
      options.add("-Xlint:all");
    }
    StringWriter log = new StringWriter();
    JavacTask task = (JavacTask) compiler.getTask(log, files, report, options, null, sources);
    if (job.syntaxOnly()) {
      task.parse();
      return Javac.Result.withoutClasses(report.diagnostics());
    }
    boolean completed = task.call();
    List<Diagnostic> diagnostics = report.diagnostics();
    if (report.hasErrors()) {
      return Javac.Result.withoutClasses(diagnostics);
    }
    if (!completed) {
      throw new IllegalStateException("javac crashed: " + log);
    }
    return new Javac.Result(diagnostics, files.classes());
  }

  private static void checkArchive(Path jar, JavacReport report) {
    try {
      new ZipFile(jar.toFile()).close();
    } catch (IOException e) {
      report.add(
          Diagnostic.error(null, "cannot read " + jar + " as a jar: " + e.getMessage())
              .withHint("replace it, or take it off the path"));
    }
  }

  void close() {
    try {
      disk.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
