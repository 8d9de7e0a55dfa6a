package plaid.cli.repl;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import plaid.compiler.parse.Entries;
import plaid.compiler.parse.Entries.Entry;
import plaid.compiler.parse.Entries.Kind;
import plaid.compiler.resolve.UnknownNames;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.SourceFile;
import plaid.runtime.internal.ErrorReport;
import plaid.runtime.internal.Inspection;
import plaid.runtime.internal.value.Unit;

/** Carries out what is typed. An entry that fails leaves the names as they were. */
final class Session {
  /** The function, and the file, that a statement is put in. */
  static final String INPUT = "input$";

  private static final String LAST_VALUE = "it";

  final Names names = new Names();
  final Definitions definitions;
  final Runner runner;

  private final Workshop workshop;
  private final Output output;
  private volatile boolean hasThreadFailed;

  Session(Workshop workshop, Output output) {
    this.workshop = workshop;
    this.output = output;
    this.definitions = new Definitions(names, workshop, output);
    this.runner = new Runner(workshop.loader(), this::reportUncaught);
  }

  /** Carries out the entries of a text, up to the first that fails. */
  boolean evaluate(SourceFile text) throws IOException {
    List<Entry> pending = new ArrayList<>();
    for (Entry entry : Entries.split(text)) {
      if (entry.kind() == Kind.DEFINITION) {
        pending.add(entry);
      } else if (!defineAll(pending) || !carryOut(entry)) {
        return false;
      }
    }
    return defineAll(pending);
  }

  private boolean defineAll(List<Entry> pending) throws IOException {
    List<Entry> entries = List.copyOf(pending);
    pending.clear();
    return entries.isEmpty() || definitions.define(entries, Set.of());
  }

  private boolean carryOut(Entry entry) throws IOException {
    return entry.kind() == Kind.PACKAGE
        || (entry.kind() == Kind.IMPORT ? addImport(entry) : run(entry));
  }

  private boolean addImport(Entry entry) throws IOException {
    String packageName = workshop.newPackage();
    if (!compile(
        packageName, Sheet.of(INPUT, entry, "package " + packageName + "; ", "", ";"), "")) {
      return false;
    }
    try {
      runner.call(Executors.callable(() -> workshop.packages().initialize(packageName)));
    } catch (CompletionException e) {
      reportFailure(Objects.requireNonNull(e.getCause()));
      return false;
    }
    names.addImport(entry);
    return definitions.define(List.of(), Set.of(entry.name()));
  }

  /** A declaration is run as a local one, which sees what its name meant before. */
  private boolean run(Entry entry) throws IOException {
    boolean declares = entry.kind() != Kind.STATEMENT && !entry.name().isEmpty();
    String name = declares ? entry.name() : LAST_VALUE;
    String packageName = workshop.newPackage();
    Sheet sheet =
        Sheet.of(
            INPUT,
            entry,
            names.header(packageName, entry, Set.of()),
            "method " + INPUT + "() { ",
            "\n}");
    if (!compile(
        packageName,
        sheet,
        (entry.kind() == Kind.VAR ? "var " : "val ") + name + " = " + INPUT + "();")) {
      return false;
    }
    try {
      Object value = runner.call(() -> Inspection.global(workshop.loader(), packageName, name));
      if (declares || !(value instanceof Unit)) {
        names.define(name, new Names.Known(packageName, entry, Set.of()));
        String shown = runner.call(() -> Inspection.showWithStates(value));
        if (declares) {
          output.note(name + " = " + shown);
        } else {
          output.out().println(shown);
        }
      }
    } catch (CompletionException e) {
      reportFailure(Objects.requireNonNull(e.getCause()));
      return false;
    }
    return !declares || definitions.define(List.of(), Set.of(name));
  }

  private boolean compile(String packageName, Sheet sheet, String shared) throws IOException {
    Workshop.Result result = workshop.compile(packageName, List.of(sheet), shared);
    for (Diagnostic diagnostic : result.about(sheet.stem())) {
      Optional<String> why =
          UnknownNames.isAbout(diagnostic)
              ? whyUnknown(Objects.requireNonNull(diagnostic.span()).text())
              : Optional.empty();
      output.report(
          why.map(hint -> Diagnostic.error(diagnostic.span(), diagnostic.message()).withHint(hint))
              .orElse(diagnostic));
    }
    if (result.succeeded() || result.about(sheet.stem()).stream().noneMatch(Diagnostic::isError)) {
      result.about("").forEach(output::report);
    }
    return result.succeeded();
  }

  private Optional<String> whyUnknown(String name) {
    return name.equals("exit") || name.equals("quit")
        ? Optional.of("to leave, type :quit")
        : definitions.whyUnknown(name);
  }

  private void reportUncaught(Throwable error) {
    hasThreadFailed = true;
    reportFailure(error);
  }

  /** Whether a thread that an entry started has ended with an error that nothing took. */
  boolean hasThreadFailed() {
    return hasThreadFailed;
  }

  private void reportFailure(Throwable failure) {
    output.error(
        failure instanceof Runner.Stopped
            ? String.valueOf(failure.getMessage())
            : "error: "
                + String.join(
                    System.lineSeparator() + "  ", ErrorReport.lines(failure, workshop::asTyped)));
  }

  /** The value of a name that the session has declared with {@code val} or {@code var}. */
  Optional<Object> valueOf(String name) {
    return Optional.ofNullable(names.all().get(name))
        .filter(known -> known.entry().kind() != Kind.DEFINITION)
        .map(known -> Inspection.global(workshop.loader(), known.packageName(), name));
  }

  Set<String> libraryNames() {
    return Inspection.publicNames(workshop.loader(), "plaid.lang");
  }
}
