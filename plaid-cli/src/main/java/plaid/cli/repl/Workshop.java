package plaid.cli.repl;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plaid.compiler.Compilation;
import plaid.compiler.CompileRequest;
import plaid.compiler.Compiler;
import plaid.compiler.build.FileFaults;
import plaid.compiler.build.Javac;
import plaid.compiler.build.OutputDirectory;
import plaid.compiler.build.ProgramLoader;
import plaid.compiler.parse.Entries;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.DiagnosticRenderer;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Name;
import plaid.runtime.LinkException;
import plaid.runtime.internal.SessionPackages;

/**
 * Compiles a session's packages into a scratch directory, from which later ones and the loader
 * read.
 */
final class Workshop implements Closeable {
  private static final String CLASSES = "classes";

  private final Repl.Settings settings;
  private final Javac javac;
  private final Scratch scratch;
  private final Path classes;
  private final ProgramLoader loader;
  private final SessionPackages packages;

  /** What each file's frames are shown as, by package and file name. */
  private final Map<List<String>, String> origins = new ConcurrentHashMap<>();

  private int serial;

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
    this.scratch = new Scratch();
    this.classes = scratch.directory(CLASSES);
    this.loader =
        new ProgramLoader(
            Map.of(),
            List.of(),
            Stream.concat(plaidPath().stream(), settings.classPath().stream()).toList(),
            settings.libraryLoader(),
            this::compileOnDemand);
    this.packages = new SessionPackages(loader);
    javac.warmUp(settings.library());
  }

  /** A package that came from source is compiled once, and from then on found here first. */
  private List<Path> plaidPath() {
    return Stream.concat(Stream.of(classes), settings.plaidPath().stream()).toList();
  }

  ClassLoader loader() {
    return loader;
  }

  SessionPackages packages() {
    return packages;
  }

  String newPackage() {
    return Entries.PACKAGE_PREFIX + ++serial;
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
      String name = packageName + "/f" + files.size() + "/" + sheet.fileName();
      files.put(writeSource(name, sheet.text()), sheet);
      origins.put(List.of(packageName, sheet.fileName()), sheet.entry().span().file().fileName());
    }
    Path packageFile =
        writeSource(packageName + "/package.plaid", "package " + packageName + "; " + shared);
    Compilation compilation =
        translate(Stream.concat(files.keySet().stream(), Stream.of(packageFile)).toList(), null);
    List<Diagnostic> found = install(compilation);
    Map<String, List<Diagnostic>> diagnostics = new LinkedHashMap<>();
    for (Diagnostic diagnostic : found) {
      Span span = diagnostic.span();
      Sheet sheet = span == null ? null : files.get(span.file().path());
      diagnostics
          .computeIfAbsent(sheet == null ? "" : sheet.stem(), stem -> new ArrayList<>())
          .add(span == null || sheet == null ? diagnostic : sheet.asTyped(diagnostic, span));
    }
    Map<String, Set<String>> uses = new HashMap<>();
    files.forEach(
        (file, sheet) -> uses.put(sheet.stem(), compilation.uses().getOrDefault(file, Set.of())));
    return new Result(found.stream().noneMatch(Diagnostic::isError), diagnostics, uses);
  }

  /** The byte-order mark keeps what was typed apart from the encoding of the user's files. */
  private Path writeSource(String name, String text) throws IOException {
    return scratch.write(name, ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Compiles a package that running code asks for by a name that it has computed. The loader finds
   * it among the classes, as later entries do, so no file is handed back.
   */
  private Map<String, byte[]> compileOnDemand(String packageName) {
    if (!Name.isQualifiedName(packageName)) {
      return Map.of();
    }
    try {
      String errors =
          install(translate(List.of(), packageName + ".*")).stream()
              .filter(Diagnostic::isError)
              .map(DiagnosticRenderer::render)
              .collect(Collectors.joining());
      if (!errors.isEmpty()) {
        throw new LinkException(
            "cannot load package " + packageName + ", which has errors\n" + errors);
      }
      return Map.of();
    } catch (IOException e) {
      throw new LinkException(FileFaults.cannotWrite(e).message());
    }
  }

  private Compilation translate(List<Path> files, @Nullable String entryName) {
    return Compiler.compile(
        new CompileRequest(
            files,
            List.of(),
            entryName,
            plaidPath(),
            Stream.concat(settings.library().stream(), settings.classPath().stream()).toList(),
            settings.encoding(),
            false,
            CompileRequest.Goal.INTERACT));
  }

  /** Returns what both compilers said. Unless that holds an error, the classes are in place. */
  private List<Diagnostic> install(Compilation compilation) throws IOException {
    if (!compilation.succeeded()) {
      return compilation.diagnostics();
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
    if (built.diagnostics().stream().noneMatch(Diagnostic::isError)) {
      store(built.classes());
      store(OutputDirectory.encode(compilation.resources()));
    }
    return Stream.concat(compilation.diagnostics().stream(), built.diagnostics().stream()).toList();
  }

  private void store(Map<String, byte[]> files) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      scratch.write(CLASSES + "/" + file.getKey(), file.getValue());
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
      } else if (!frame.getClassName().startsWith(Entries.PACKAGE_PREFIX)) {
        shown.add(frame);
      }
    }
    return shown;
  }

  @Override
  public void close() throws IOException {
    loader.close();
    scratch.close();
  }
}
