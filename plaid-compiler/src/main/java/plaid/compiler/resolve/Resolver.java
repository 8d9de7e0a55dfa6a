package plaid.compiler.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import plaid.compiler.load.JavaClasses;
import plaid.compiler.load.PlaidPackages;
import plaid.compiler.load.SourceUnit;
import plaid.compiler.source.CompilerBug;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.Name;

/** Resolves every file of a compilation, and every file that those turn out to need. */
public final class Resolver {
  private final PlaidPackages packages;
  private final Namespaces namespaces;
  private final Consumer<Diagnostic> report;
  private final Map<SourceUnit, FileScope> fileScopes = new HashMap<>();
  private final Resolution resolution;
  private final NameResolver names;
  private final ExpressionResolver expressions;
  private int resolved;

  private Resolver(PlaidPackages packages, JavaClasses java, Consumer<Diagnostic> report) {
    this.packages = packages;
    this.report = report;
    this.namespaces = new Namespaces(packages, java);
    this.resolution =
        new Resolution(
            packages, new KnownStates(namespaces, this::scopeOf, report), this::typeName);
    this.names = new NameResolver(resolution, namespaces, report);
    this.expressions = new ExpressionResolver(resolution, names, report);
  }

  public static Resolution resolve(
      PlaidPackages packages, JavaClasses java, Consumer<Diagnostic> report) {
    Resolver resolver = new Resolver(packages, java, report);
    resolver.resolveNewUnits();
    resolver.names.reportGuesses(packages::compiledStateDeclares);
    return resolver.resolution;
  }

  private void resolveNewUnits() {
    while (resolved < packages.units().size()) {
      resolve(packages.units().get(resolved++));
    }
  }

  private @Nullable Binding typeName(SourceUnit unit, List<Name> path) {
    Expr name = new Expr.Identifier(path.get(0));
    for (Name part : path.subList(1, path.size())) {
      name = new Expr.Select(name, part, part.span());
    }
    Binding binding = resolution.states().peek(name, scopeOf(unit));
    resolveNewUnits();
    return binding;
  }

  private FileScope scopeOf(SourceUnit unit) {
    return fileScopes.computeIfAbsent(unit, u -> new FileScope(u, namespaces, report));
  }

  private void resolve(SourceUnit unit) {
    FileScope scope = scopeOf(unit);
    for (String imported : scope.importedPackages().sorted().toList()) {
      packages.includePackage(imported);
      resolution.addImport(unit.packageName(), imported);
    }
    scope
        .namedImports()
        .forEach(
            resolution.namedImports.computeIfAbsent(unit.packageName(), name -> new TreeSet<>())
                ::add);
    for (Declaration declaration : unit.tree().declarations()) {
      CompilerBug.runAt(declaration.name().span(), () -> resolve(declaration, scope));
    }
    scope.reportFailedImports(names.takeErroneousNames());
  }

  private void resolve(Declaration declaration, FileScope scope) {
    Name name = declaration.name();
    new DeclarationChecks(report).placement(declaration, DeclarationChecks.Place.OUTSIDE);
    if (declaration instanceof Declaration.State state) {
      expressions
          .states()
          .declaration(
              resolution.states().declare(state, scope), InitializerScope.Setting.DECLARED);
    } else if (declaration instanceof Declaration.Method method) {
      if (method.body() != null) {
        expressions.function(method.signature(), method.body(), scope);
      } else if (!scope.isDamaged()) {
        report.accept(
            Diagnostic.error(name.span(), "method " + name.text() + " has no body")
                .withHint("only a state can have abstract methods"));
      }
    } else if (declaration instanceof Declaration.Field field) {
      if (field.initializer() != null) {
        expressions.resolve(field.initializer(), scope);
      } else if (!scope.isDamaged()) {
        report.accept(
            Diagnostic.error(name.span(), name.text() + " has no value")
                .withHint("only a state can have abstract fields"));
      }
    }
  }
}
