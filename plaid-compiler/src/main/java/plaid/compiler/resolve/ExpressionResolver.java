package plaid.compiler.resolve;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.Name;
import plaid.compiler.syntax.Signature;

/** Walks expressions and statements, opening scopes and declaring locals. */
final class ExpressionResolver {
  private final Resolution resolution;
  private final NameResolver names;
  private final Consumer<Diagnostic> report;
  private final StateResolver states;
  private final PrivateNames privateNames;
  private final Assignments assignments;

  ExpressionResolver(Resolution resolution, NameResolver names, Consumer<Diagnostic> report) {
    this.resolution = resolution;
    this.names = names;
    this.report = report;
    this.privateNames = new PrivateNames(resolution, names);
    this.assignments = new Assignments(resolution, report);
    this.states = new StateResolver(resolution, names, this, report);
  }

  StateResolver states() {
    return states;
  }

  void resolve(Expr expression, Scope scope) {
    Optional<Diagnostic> habit =
        Habits.ofShape(expression, scope, callee -> libraryName(callee, scope));
    if (habit.isPresent()) {
      report.accept(habit.get());
    } else if (expression instanceof Expr.Identifier || expression instanceof Expr.Select) {
      selection(expression, scope);
    } else if (expression instanceof Expr.This) {
      self(expression, scope);
    } else if (expression instanceof Expr.Call call) {
      call(call, scope);
    } else if (expression instanceof Expr.Infix infix) {
      resolve(infix.left(), scope);
      resolve(infix.right(), scope);
      if (infix.operator().text().equals("instanceof")) {
        names.reportUnlessDeclared("instanceof", Habits.ofInstanceOf(infix));
      }
    } else if (expression instanceof Expr.Prefix prefix) {
      resolve(prefix.operand(), scope);
    } else if (expression instanceof Expr.Assign assign) {
      resolve(assign.target(), scope);
      assignments.to(assign.target());
      resolve(assign.value(), scope);
    } else if (expression instanceof Expr.Tuple tuple) {
      tuple.elements().forEach(element -> resolve(element, scope));
    } else if (expression instanceof Expr.Block block) {
      block(block, scopeOf(block, scope, false));
    } else if (expression instanceof Expr.Fn fn) {
      function(fn.signature(), fn.body(), scope);
    } else if (expression instanceof Expr.New creation) {
      states.site(creation.state(), scope);
      creation.updates().forEach(update -> states.site(update, scope));
      resolution.creations.add(creation);
    } else if (expression instanceof Expr.Change change) {
      resolve(change.target(), scope);
      states.site(change.state(), scope);
      resolution.changes.add(change);
    } else if (expression instanceof Expr.StateValue value) {
      states.site(value.state(), scope);
    } else if (expression instanceof Expr.Freeze freeze) {
      resolve(freeze.operand(), scope);
    } else if (expression instanceof Expr.Match match) {
      resolve(match.subject(), scope);
      cases(match.cases(), scope);
    } else if (expression instanceof Expr.Try attempt) {
      resolve(attempt.body(), scope);
      cases(attempt.cases(), scope);
      if (attempt.cleanup() != null) {
        resolve(attempt.cleanup(), scope);
      }
    } else if (expression instanceof Expr.Cast cast) {
      resolve(cast.operand(), scope);
      names.castType(cast, scope);
      Habits.ofCast(cast).ifPresent(report);
    }
  }

  private String libraryName(Expr callee, Scope scope) {
    return Resolution.libraryName(resolution.states().peek(callee, scope));
  }

  private void selection(Expr expression, Scope scope) {
    Deque<Expr.Select> selections = new ArrayDeque<>();
    Expr root = expression;
    for (; root instanceof Expr.Select select; root = select.receiver()) {
      selections.addFirst(select);
    }
    if (root instanceof Expr.Identifier identifier) {
      names.path(identifier, List.copyOf(selections), scope);
    } else {
      resolve(root, scope);
    }
    selections.forEach(select -> privateNames.resolve(select, scope));
  }

  private void self(Expr use, Scope scope) {
    Receiver receiver = scope.receiver();
    names.bind(use, receiver == null ? new Binding.Erroneous() : new Binding.This(receiver), scope);
    if (receiver == null) {
      report.accept(
          Diagnostic.error(use.span(), "there is no this here")
              .withHint("this is the receiver of a state's method; a top-level method has none"));
    }
  }

  private void call(Expr.Call call, Scope scope) {
    ControlFlow flow = ControlFlow.of(call, callee -> libraryName(callee, scope));
    if (flow != null) {
      resolution.controlFlow.put(call, flow);
      for (Expr link = call; link instanceof Expr.Call inner; link = inner.callee()) {
        resolve(inner.arguments().get(0), scope);
      }
      return;
    }
    Expr callee = call.callee();
    if (callee instanceof Expr.Identifier id
        && id.name().text().equals("freeze")
        && call.arguments().size() == 1
        && scope.lookUp("freeze") == null) {
      names.bind(callee, new Binding.Freeze(), scope);
    } else {
      resolve(callee, scope);
      Habits.ofCall(call, resolution.binding(callee)).ifPresent(report);
      names.noteLoadedPackage(call);
    }
    for (Expr argument : call.arguments()) {
      if (argument instanceof Expr.Block block) {
        block(block, scopeOf(block, scope, true));
      } else {
        resolve(argument, scope);
      }
    }
  }

  /** Resolves a method or an {@code fn}. */
  void function(Signature signature, Expr body, Scope outer) {
    LocalScope scope = new LocalScope(outer, true);
    for (Signature.Parameter parameter : signature.parameters()) {
      Name name = parameter.name();
      if (scope.names().contains(name.text()) && !name.text().equals("_")) {
        report.accept(
            Diagnostic.error(name.span(), "the parameter " + name.text() + " is already declared"));
      }
      declare(new Variable(name, true, null, null), scope);
    }
    resolve(body, scope);
  }

  private void declare(Variable variable, LocalScope scope) {
    resolution.variables.put(variable.name(), variable);
    scope.declare(variable);
  }

  private void cases(List<Expr.Case> cases, Scope outer) {
    for (Expr.Case clause : cases) {
      if (clause.pattern() != null) {
        resolve(clause.pattern(), outer);
      }
      LocalScope scope = new LocalScope(outer, false);
      if (clause.binder() != null) {
        declare(new Variable(clause.binder(), false, null, null), scope);
      }
      block(clause.body(), scope);
    }
  }

  /**
   * A level that would add nothing is left out, or a long else-if chain would slow each look-up.
   */
  private static LocalScope scopeOf(Expr.Block block, Scope outer, boolean defers) {
    boolean declares =
        block.statements().stream()
            .anyMatch(
                statement ->
                    statement instanceof Expr.LocalVariable
                        || statement instanceof Expr.LocalState
                        || statement instanceof Expr.Erroneous);
    return !declares && outer instanceof LocalScope local && (local.defers() || !defers)
        ? local
        : new LocalScope(outer, defers);
  }

  private void block(Expr.Block block, LocalScope scope) {
    hoistStates(block, scope);
    for (Expr statement : block.statements()) {
      if (statement instanceof Expr.LocalVariable local) {
        variable(local.declaration(), scope);
      } else if (statement instanceof Expr.LocalState local) {
        localState(local.declaration(), scope);
      } else if (statement instanceof Expr.Erroneous) {
        scope.markDamaged();
      } else {
        resolve(statement, scope);
      }
    }
  }

  /** Local states may refer to one another, so each is declared from the start of its block. */
  private void hoistStates(Expr.Block block, LocalScope scope) {
    Set<String> taken = new HashSet<>();
    for (Expr statement : block.statements()) {
      if (statement instanceof Expr.LocalVariable local) {
        taken.add(local.declaration().name().text());
      } else if (statement instanceof Expr.LocalState local
          && taken.add(local.declaration().name().text())) {
        declareState(local.declaration(), scope);
      }
    }
  }

  private void declareState(Declaration.State state, LocalScope scope) {
    declare(
        new Variable(
            state.name(),
            false,
            null,
            resolution.states().declare(state, new LocalScope(scope, true))),
        scope);
  }

  /** One that shadows an earlier local of its block is declared only after its right-hand side. */
  private void localState(Declaration.State state, LocalScope scope) {
    StateSymbol symbol = resolution.states().declare(state, new LocalScope(scope, true));
    new DeclarationChecks(report).placement(state, DeclarationChecks.Place.OUTSIDE);
    states.declaration(
        symbol,
        state.tagged() ? InitializerScope.Setting.DECLARED : InitializerScope.Setting.LOCAL_NAME);
    if (!resolution.variables.containsKey(state.name())) {
      declareState(state, scope);
    }
  }

  private void variable(Declaration.Field local, LocalScope scope) {
    Expr initializer = local.initializer();
    Variable variable =
        new Variable(
            local.name(), local.specifier() == Declaration.Specifier.VAR, initializer, null);
    if (initializer instanceof Expr.Fn) {
      declare(variable, scope);
    }
    if (initializer != null) {
      resolve(initializer, scope);
    }
    declare(variable, scope);
  }
}
