package plaid.compiler;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import plaid.compiler.chart.Charts;
import plaid.compiler.check.CompositionCheck;
import plaid.compiler.check.OutsideChangeCheck;
import plaid.compiler.emit.Emitter;
import plaid.compiler.emit.Layout;
import plaid.compiler.ir.Value;
import plaid.compiler.load.JavaClasses;
import plaid.compiler.load.PlaidPackages;
import plaid.compiler.load.SearchPath;
import plaid.compiler.load.SourceUnit;
import plaid.compiler.load.TopLevel;
import plaid.compiler.lower.Lowering;
import plaid.compiler.optimize.Optimizer;
import plaid.compiler.outline.Outliner;
import plaid.compiler.protocol.ProtocolCheck;
import plaid.compiler.protocol.Transitions;
import plaid.compiler.resolve.Resolution;
import plaid.compiler.resolve.Resolver;
import plaid.compiler.source.DeepStack;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.Span;
import plaid.compiler.typed.TypedCheck;

/** The pipeline: load and parse, resolve, check, lower, outline, optimise, emit. */
public final class Compiler {
  private final CompileRequest request;
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private boolean wantsCharts;
  private @Nullable Charts charts;
  private final Set<String> refusedLines = new HashSet<>();

  private Compiler(CompileRequest request) {
    this.request = request;
  }

  /** Compiles. A fault in the program is a diagnostic; an exception is a bug in the compiler. */
  public static Compilation compile(CompileRequest request) {
    return DeepStack.call("plaid-compiler", () -> new Compiler(request).run());
  }

  /** Checks the request's files and, unless they have errors, gives their statecharts. */
  public static Optional<Charts> charts(CompileRequest request, Consumer<Diagnostic> report) {
    Compiler compiler = new Compiler(request);
    compiler.wantsCharts = true;
    DeepStack.call("plaid-compiler", compiler::run).diagnostics().forEach(report);
    return Optional.ofNullable(compiler.charts);
  }

  private Compilation run() {
    try (SearchPath path = new SearchPath(request.plaidPath(), request.classPath(), this::report);
        JavaClasses java = new JavaClasses(path, request.javaFiles(), request.encoding())) {
      PlaidPackages packages =
          new PlaidPackages(path, request.output(), request.encoding(), this::report);
      boolean pathIsSound = diagnostics.isEmpty();
      List<SourceUnit> given = request.files().stream().map(packages::add).toList();
      if (request.goal() == CompileRequest.Goal.PARSE || !pathIsSound || !hasLibrary(packages)) {
        return withoutOutput();
      }
      Optional<TopLevel> entry = entry(given, packages);
      Resolution resolution = Resolver.resolve(packages, java, this::report);
      if (request.typed() && !hasErrors()) {
        TypedCheck.check(packages, resolution, this::refuse);
      }
      CompositionCheck.check(resolution, this::report);
      OutsideChangeCheck.check(resolution, this::report);
      if (hasErrors()) {
        return withoutOutput();
      }
      Transitions transitions = new Transitions(resolution);
      ProtocolCheck.check(transitions, this::report);
      if (wantsCharts && !hasErrors()) {
        charts = new Charts(given, resolution, transitions);
      }
      if (request.goal() == CompileRequest.Goal.CHECK || hasErrors()) {
        return withoutOutput();
      }
      Outliner.Result outlined =
          Outliner.outline(Lowering.lower(packages.units(), resolution), this::report);
      if (hasErrors()) {
        return withoutOutput();
      }
      Layout layout = new Layout(packages, outlined.routines());
      Map<TopLevel.Source, Value> program = outlined.program();
      if (request.goal() != CompileRequest.Goal.GENERATE_UNOPTIMIZED) {
        program = Optimizer.optimize(program);
      }
      SortedMap<String, String> sources = Emitter.javaSources(layout, program);
      // Only Java classes of the unnamed package can call its facade, and a script seldom has any.
      boolean forUnnamed = request.goal() != CompileRequest.Goal.RUN || java.usesUnnamedPackage();
      sources.putAll(Emitter.facades(layout, packages, java, forUnnamed));
      return new Compilation(
          sortedDiagnostics(),
          sources,
          Emitter.descriptions(layout, resolution, transitions),
          packages.outdatedDescriptions(),
          entry.map(
              function -> new Compilation.EntryPoint(layout.className(function), function.name())),
          path.disk().probes());
    }
  }

  private Optional<TopLevel> entry(List<SourceUnit> given, PlaidPackages packages) {
    String name = request.entryName();
    if (name == null) {
      return given.stream().findFirst().flatMap(EntryPoints::mainOf);
    } else if (name.endsWith(".*")) {
      packages.includePackage(name.substring(0, name.length() - ".*".length()));
      return Optional.empty();
    }
    return EntryPoints.named(name, given, packages, this::report);
  }

  private boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  private boolean hasLibrary(PlaidPackages packages) {
    boolean found = packages.exists("plaid.lang");
    if (!found) {
      report(
          Diagnostic.error(null, "cannot find Plaid's standard library")
              .withHint(
                  "add the dependency org.plaidlang:plaid-stdlib, which brings the runtime with it"));
    }
    return found;
  }

  /** Reports an error of the typed check, which says all that a warning on its line would. */
  private void refuse(Diagnostic error) {
    refusedLines.add(lineOf(error));
    diagnostics.removeIf(other -> !other.isError() && lineOf(other).equals(lineOf(error)));
    diagnostics.add(error);
  }

  private static String lineOf(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    return span == null ? "" : span.file().path() + ":" + span.line();
  }

  private void report(Diagnostic diagnostic) {
    if (!diagnostic.isError() && refusedLines.contains(lineOf(diagnostic))) {
      return;
    }
    boolean promoted = request.warningsAreErrors() && !diagnostic.isError();
    diagnostics.add(
        promoted
            ? new Diagnostic(
                Diagnostic.Severity.ERROR,
                diagnostic.span(),
                diagnostic.message(),
                diagnostic.hints())
            : diagnostic);
  }

  private Compilation withoutOutput() {
    return new Compilation(
        sortedDiagnostics(),
        Collections.emptySortedMap(),
        Collections.emptySortedMap(),
        List.of(),
        Optional.empty(),
        List.of());
  }

  private List<Diagnostic> sortedDiagnostics() {
    Comparator<Span> byPlace =
        Comparator.comparing((Span span) -> span.file().path()).thenComparingInt(Span::start);
    return diagnostics.stream()
        .sorted(Comparator.comparing(Diagnostic::span, Comparator.nullsFirst(byPlace)))
        .toList();
  }
}
