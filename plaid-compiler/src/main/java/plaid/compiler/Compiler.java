package plaid.compiler;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import plaid.compiler.CompileRequest.Goal;
import plaid.compiler.chart.Charts;
import plaid.compiler.check.CompositionCheck;
import plaid.compiler.check.OutsideChangeCheck;
import plaid.compiler.emit.Emitter;
import plaid.compiler.emit.JUnitEmitter;
import plaid.compiler.emit.Layout;
import plaid.compiler.ir.Value;
import plaid.compiler.load.JavaClasses;
import plaid.compiler.load.PlaidPackages;
import plaid.compiler.load.SearchPath;
import plaid.compiler.load.SourceUnit;
import plaid.compiler.load.TopLevel;
import plaid.compiler.lower.Lowering;
import plaid.compiler.lower.Polls;
import plaid.compiler.optimize.Optimizer;
import plaid.compiler.outline.Outliner;
import plaid.compiler.outline.Releases;
import plaid.compiler.protocol.ProtocolCheck;
import plaid.compiler.protocol.Transitions;
import plaid.compiler.resolve.Resolution;
import plaid.compiler.resolve.Resolver;
import plaid.compiler.source.CompilerBug;
import plaid.compiler.source.DeepStack;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.typed.TypedCheck;

/** The pipeline: load and parse, resolve, check, lower, outline, optimise, emit. */
public final class Compiler {
  private final CompileRequest request;
  private final Diagnostics diagnostics;

  /** A program that has passed every check. */
  private record Checked(
      SearchPath path,
      JavaClasses java,
      PlaidPackages packages,
      List<SourceUnit> given,
      Optional<TopLevel> entry,
      Resolution resolution,
      Transitions transitions) {}

  private Compiler(CompileRequest request) {
    this.request = request;
    this.diagnostics = new Diagnostics(request.warningsAreErrors());
  }

  /** Compiles. A fault in the program is a diagnostic; an exception is a bug in the compiler. */
  public static Compilation compile(CompileRequest request) {
    Compiler compiler = new Compiler(request);
    return compiler.run(compiler::generate).orElseGet(compiler::withoutOutput);
  }

  /** Checks the request's files and, unless they have errors, gives their statecharts. */
  public static Optional<Charts> charts(CompileRequest request, Consumer<Diagnostic> report) {
    Compiler compiler = new Compiler(request);
    Optional<Charts> charts =
        compiler.run(
            program -> new Charts(program.given(), program.resolution(), program.transitions()));
    compiler.diagnostics.sorted().forEach(report);
    return charts;
  }

  private <T> Optional<T> run(Function<Checked, T> backEnd) {
    return DeepStack.call(
        "plaid-compiler",
        () -> {
          try (SearchPath path =
                  new SearchPath(request.plaidPath(), request.classPath(), diagnostics::report);
              JavaClasses java = new JavaClasses(path, request.javaFiles(), request.encoding())) {
            return check(path, java).map(backEnd);
          } catch (CompilerBug placed) {
            throw placed;
          } catch (RuntimeException | StackOverflowError crash) {
            // A pass over the whole program has no place but the program's.
            throw new CompilerBug(
                request.files().isEmpty()
                    ? String.valueOf(request.entryName())
                    : request.files().get(0).toString(),
                crash);
          }
        });
  }

  private Optional<Checked> check(SearchPath path, JavaClasses java) {
    PlaidPackages packages =
        new PlaidPackages(path, request.output(), request.encoding(), false, diagnostics::report);
    boolean pathIsSound = diagnostics.isEmpty();
    List<SourceUnit> given = request.files().stream().map(packages::add).toList();
    if (request.goal() == Goal.PARSE || !pathIsSound || !hasLibrary(packages)) {
      return Optional.empty();
    }
    Optional<TopLevel> entry = entry(given, packages);
    Resolution resolution = Resolver.resolve(packages, java, diagnostics::report);
    if (request.typed() && !diagnostics.hasErrors()) {
      List<Diagnostic> refusals = new ArrayList<>();
      TypedCheck.check(packages, resolution, refusals::add);
      (packages.hasMetTypedPackage() ? checkWithKeptSources(path, java, packages) : refusals)
          .forEach(diagnostics::refuse);
    }
    CompositionCheck.check(resolution, diagnostics::report);
    OutsideChangeCheck.check(resolution, diagnostics::report);
    if (diagnostics.hasErrors()) {
      return Optional.empty();
    }
    Transitions transitions = new Transitions(resolution);
    ProtocolCheck.check(transitions, diagnostics::report);
    return diagnostics.hasErrors()
        ? Optional.empty()
        : Optional.of(new Checked(path, java, packages, given, entry, resolution, transitions));
  }

  /**
   * The typed check of a program that uses compiled, typed packages. Their sources are read in a
   * view of their own, so that the output still links to their classes.
   */
  private List<Diagnostic> checkWithKeptSources(
      SearchPath path, JavaClasses java, PlaidPackages compiled) {
    List<Diagnostic> found = new ArrayList<>();
    PlaidPackages packages =
        new PlaidPackages(path, request.output(), request.encoding(), true, found::add);
    entry(request.files().stream().map(packages::add).toList(), packages);
    Resolution resolution = Resolver.resolve(packages, java, found::add);
    if (found.stream().noneMatch(Diagnostic::isError)) {
      TypedCheck.check(packages, resolution, found::add);
    }
    Set<Path> own =
        compiled.units().stream().map(unit -> unit.source().path()).collect(Collectors.toSet());
    return found.stream()
        .filter(Diagnostic::isError)
        .map(
            error ->
                error.span() == null || own.contains(error.span().file().path())
                    ? error
                    : error.withHint(
                        "this is in a compiled package; a case, an override or a method of the same name in your code has changed what it relies on"))
        .toList();
  }

  private Compilation generate(Checked checked) {
    if (request.goal() == Goal.CHECK) {
      return withoutOutput();
    }
    PlaidPackages packages = checked.packages();
    Goal goal = request.goal();
    Map<TopLevel.Source, Value> lowered = Lowering.lower(packages.units(), checked.resolution());
    Outliner.Result outlined =
        Outliner.outline(
            goal == Goal.INTERACT ? Polls.insert(lowered) : lowered, diagnostics::report);
    if (diagnostics.hasErrors()) {
      return withoutOutput();
    }
    Layout layout = new Layout(packages, checked.java(), outlined.routines());
    Map<TopLevel.Source, Value> program = outlined.program();
    if (request.goal() != Goal.GENERATE_UNOPTIMIZED) {
      program = Optimizer.optimize(program);
    }
    SortedMap<String, String> sources = Emitter.javaSources(layout, Releases.insert(program));
    // Only Java classes of the unnamed package can call its facade, and a script seldom has any.
    boolean forUnnamed = goal != Goal.RUN || checked.java().usesUnnamedPackage();
    if (goal != Goal.INTERACT) {
      sources.putAll(Emitter.facades(layout, packages, checked.java(), forUnnamed));
    }
    List<TestFile> tests =
        goal == Goal.TEST || goal == Goal.GENERATE_JUNIT
            ? TestFile.among(checked.given(), layout, diagnostics::report)
            : List.of();
    if (goal == Goal.GENERATE_JUNIT) {
      tests.forEach(file -> addJUnitClass(file, checked.java(), sources));
    }
    if (diagnostics.hasErrors()) {
      return withoutOutput();
    }
    return new Compilation(
        diagnostics.sorted(),
        sources,
        Emitter.descriptions(layout, checked.resolution(), checked.transitions(), request.typed()),
        packages.outdatedDescriptions(),
        checked
            .entry()
            .map(
                function ->
                    new Compilation.EntryPoint(layout.className(function), function.name())),
        checked.path().disk().probes(),
        tests,
        goal == Goal.INTERACT ? checked.resolution().globalsUsed() : Map.of());
  }

  private void addJUnitClass(TestFile file, JavaClasses java, SortedMap<String, String> sources) {
    if (!JUnitEmitter.findsJUnit(java)) {
      diagnostics.report(
          Diagnostic.error(
                  null,
                  "tests that are written in Plaid run through JUnit 5, which is not among the test dependencies")
              .withHint("add org.junit.jupiter:junit-jupiter, with the scope test"));
    }
    Map<String, String> classes = new LinkedHashMap<>();
    file.tests().forEach(test -> classes.put(test.name(), test.fileClass()));
    new JUnitEmitter(java, sources).emit(file.name(), classes);
  }

  private Optional<TopLevel> entry(List<SourceUnit> given, PlaidPackages packages) {
    String name = request.entryName();
    if (name == null) {
      Optional<TopLevel> main = given.stream().findFirst().flatMap(EntryPoints::mainOf);
      if (request.goal() == Goal.RUN) {
        main.flatMap(EntryPoints::tooManyParameters).ifPresent(diagnostics::report);
      }
      return main;
    } else if (name.endsWith(".*")) {
      packages.includePackage(name.substring(0, name.length() - ".*".length()));
      return Optional.empty();
    }
    return EntryPoints.named(name, given, packages, diagnostics::report);
  }

  private boolean hasLibrary(PlaidPackages packages) {
    boolean found = packages.catalog().exists("plaid.lang");
    if (!found) {
      diagnostics.report(
          Diagnostic.error(null, "cannot find Plaid's standard library")
              .withHint(
                  "add the dependency org.plaidlang:plaid-stdlib, which brings the runtime with it"));
    }
    return found;
  }

  private Compilation withoutOutput() {
    return new Compilation(
        diagnostics.sorted(),
        Collections.emptySortedMap(),
        Collections.emptySortedMap(),
        List.of(),
        Optional.empty(),
        List.of(),
        List.of(),
        Map.of());
  }
}
