package plaid.cli.repl;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import plaid.compiler.Compilation;
import plaid.compiler.CompileRequest;
import plaid.compiler.Compiler;
import plaid.compiler.build.Javac;
import plaid.compiler.build.OutputDirectory;
import plaid.compiler.build.ProgramLoader;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.Span;

/**
 * Compiles a session's packages into a scratch directory, from which later ones and the loader
 * read.
 */
final class Workshop implements Closeable {
  private static final String ROOT = "repl$.n";

  private final Repl.Settings settings;
  private final Javac javac;
  private final Path scratch;
  private final Path classes;
  private final ProgramLoader loader;

  /** What each file's frames are shown as, by package and file name. */
  private final Map<List<String>, String> origins = new HashMap<>();

  private int packages;

  /**
   * What came of compiling a package.
   *
   * @param diagnostics those about each sheet, as it was typed; the rest are under the empty name
   * @param uses the top-level names that each sheet uses
   */
  record Result(
      boolean succeeded, Map<String, List<Diagnostic>> diagnostics, Map<String, Set<String>> uses) {
    List<Diagnostic> about(String stem) {
      return diagnostics.getOrDefault(stem, List.of());
    }
  }

  Workshop(Repl.Settings settings, Javac javac) throws IOException {
    this.settings = settings;
    this.javac = javac;
    this.scratch = Files.createTempDirectory("plaid-repl");
    this.classes = Files.createDirectory(scratch.resolve("classes"));
    this.loader =
        new ProgramLoader(
            Map.of(),
            Stream.concat(plaidPath().stream(), settings.classPath().stream()).toList(),
            settings.libraryLoader());
    javac.warmUp(settings.library());
  }

  /** A package that came from source is compiled once, and from then on found here first. */
  private List<Path> plaidPath() {
    return Stream.concat(Stream.of(classes), settings.plaidPath().stream()).toList();
  }

  ClassLoader loader() {
    return loader;
  }

  String newPackage() {
    return ROOT + ++packages;
  }

  /**
   * Compiles a package.
   *
   * @param shared the text of its {@code package.plaid}, after the package line
   */
  Result compile(String packageName, List<Sheet> sheets, String shared) throws IOException {
    Map<Path, Sheet> files = new LinkedHashMap<>();
    for (Sheet sheet : sheets) {
      // Apart, since two names may differ only in case.
      Path directory =
          Files.createDirectories(scratch.resolve(packageName).resolve("f" + files.size()));
      files.put(Files.writeString(directory.resolve(sheet.fileName()), sheet.text()), sheet);
      origins.put(List.of(packageName, sheet.fileName()), sheet.entry().span().file().fileName());
    }
    Path packageFile =
        Files.writeString(
            scratch.resolve(packageName).resolve("package.plaid"),
            "package " + packageName + "; " + shared);
    List<Path> classPath =
        Stream.concat(settings.library().stream(), settings.classPath().stream()).toList();
    Compilation compilation =
        Compiler.compile(
            new CompileRequest(
                Stream.concat(files.keySet().stream(), Stream.of(packageFile)).toList(),
                List.of(),
                null,
                plaidPath(),
                classPath,
                StandardCharsets.UTF_8,
                false,
                CompileRequest.Goal.INTERACT));
    Map<String, List<Diagnostic>> diagnostics = new LinkedHashMap<>();
    for (Diagnostic diagnostic : compilation.diagnostics()) {
      Span span = diagnostic.span();
      Sheet sheet = span == null ? null : files.get(span.file().path());
      diagnostics
          .computeIfAbsent(sheet == null ? "" : sheet.stem(), stem -> new ArrayList<>())
          .add(span == null || sheet == null ? diagnostic : sheet.asTyped(diagnostic, span));
    }
    Map<String, Set<String>> uses = new HashMap<>();
    files.forEach(
        (file, sheet) -> uses.put(sheet.stem(), compilation.uses().getOrDefault(file, Set.of())));
    if (!compilation.succeeded()) {
      return new Result(false, diagnostics, uses);
    }
    Javac.Result built =
        javac.compile(
            new Javac.Job(
                compilation.javaSources(),
                List.of(),
                settings.library(),
                StandardCharsets.UTF_8,
                false,
                false));
    diagnostics.computeIfAbsent("", stem -> new ArrayList<>()).addAll(built.diagnostics());
    boolean succeeded = built.diagnostics().stream().noneMatch(Diagnostic::isError);
    if (succeeded) {
      store(built.classes());
      store(OutputDirectory.encode(compilation.resources()));
    }
    return new Result(succeeded, diagnostics, uses);
  }

  private void store(Map<String, byte[]> files) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path path = classes.resolve(file.getKey());
      Files.createDirectories(Objects.requireNonNull(path.getParent()));
      Files.write(path, file.getValue());
    }
  }

  /** The frames of an error, with the places at which their code was typed. */
  List<StackTraceElement> asTyped(List<StackTraceElement> frames) {
    List<StackTraceElement> shown = new ArrayList<>();
    for (StackTraceElement frame : frames) {
      String origin =
          origins.get(List.of(frame.getClassName(), String.valueOf(frame.getFileName())));
      if (origin != null) {
        shown.add(
            new StackTraceElement(
                "",
                frame.getMethodName().replace(Session.INPUT, "top level"),
                origin,
                frame.getLineNumber()));
      } else if (!frame.getClassName().startsWith(ROOT)) {
        shown.add(frame);
      }
    }
    return shown;
  }

  @Override
  public void close() throws IOException {
    loader.close();
    try (Stream<Path> tree = Files.walk(scratch)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(path);
      }
    }
  }
}
