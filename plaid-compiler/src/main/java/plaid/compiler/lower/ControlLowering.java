package plaid.compiler.lower;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import plaid.compiler.ir.Intrinsic;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Value;
import plaid.compiler.resolve.ControlFlow;
import plaid.compiler.resolve.Variable;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.Name;

/** Lowers blocks, branches and loops, whose values go to a {@link Destination}. */
final class ControlLowering {
  private final Lowering lowering;

  ControlLowering(Lowering lowering) {
    this.lowering = lowering;
  }

  boolean handles(Expr expression) {
    return expression instanceof Expr.Block
        || expression instanceof Expr.Match
        || expression instanceof Expr.Try
        || (expression instanceof Expr.Call call && lowering.resolution.controlFlow(call) != null);
  }

  Value value(Expr expression) {
    Local result = lowering.code.result();
    lower(expression, new Destination.Into(result));
    return lowering.code.read(result);
  }

  /** Lowers any expression or statement. */
  void lower(Expr written, Destination destination) {
    Expr expression = Expr.withoutCasts(written);
    ControlFlow flow =
        expression instanceof Expr.Call call ? lowering.resolution.controlFlow(call) : null;
    int line = Lowering.line(expression);
    if (expression instanceof Expr.Block block) {
      block(block, destination);
    } else if (flow instanceof ControlFlow.If choice) {
      choice(choice, destination, line);
    } else if (flow instanceof ControlFlow.While loop) {
      loop(loop, destination, line);
    } else if (expression instanceof Expr.Match match) {
      Value subject = lowering.expressions.stable(match.subject());
      cases(match.cases(), subject, Intrinsic.NO_MATCH.of(subject), destination, line);
    } else if (expression instanceof Expr.Try attempt) {
      attempt(attempt, destination, line);
    } else if (expression instanceof Expr.LocalVariable local) {
      lowering.code.deliver(variable(local.declaration()), destination, line);
    } else if (expression instanceof Expr.LocalState local) {
      Value declared = lowering.code.read(localOf(local.declaration().name()));
      lowering.code.deliver(
          lowering.states.define(local.declaration(), declared), destination, line);
    } else if (!(destination instanceof Destination.Return
        && lowering.calls.loopIfSelfCall(expression))) {
      lowering.code.deliver(lowering.expressions.value(expression), destination, line);
    }
  }

  private Local localOf(Name declared) {
    return lowering.code.local(lowering.resolution.variable(declared));
  }

  private List<Statement> branch(@Nullable Expr expression, Destination destination, int line) {
    return lowering.code.collect(
        () -> {
          if (expression == null) {
            lowering.code.deliver(Value.Constant.UNIT, destination, line);
          } else {
            lower(expression, destination);
          }
        });
  }

  private void block(Expr.Block block, Destination destination) {
    List<Expr> statements = block.statements();
    for (Expr statement : statements) {
      if (statement instanceof Expr.LocalState local) {
        Declaration.State state = local.declaration();
        lowering.code.declare(
            localOf(state.name()), lowering.states.allocate(state, false), local.span().line());
      }
    }
    for (int i = 0; i < statements.size(); i++) {
      lower(statements.get(i), i == statements.size() - 1 ? destination : Destination.DISCARD);
    }
    if (statements.isEmpty()) {
      lowering.code.deliver(Value.Constant.UNIT, destination, block.span().line());
    }
  }

  private Value variable(Declaration.Field declaration) {
    Builder code = lowering.code;
    Variable variable = lowering.resolution.variable(declaration.name());
    Local local = code.local(variable);
    Expr initializer = Objects.requireNonNull(declaration.initializer());
    int line = Lowering.line(initializer);
    if (!(initializer instanceof Expr.Fn fn)) {
      code.declare(local, lowering.expressions.value(initializer), line);
    } else if (variable.isAssigned()) {
      // The function sees its own name, and so must share the variable.
      code.declare(local, Value.Constant.UNIT, line);
      code.assign(local, lowering.calls.lambda(fn, null), line);
    } else {
      code.declare(local, lowering.calls.lambda(fn, variable), line);
    }
    return code.read(local);
  }

  private void choice(ControlFlow.If choice, Destination destination, int line) {
    Value condition = lowering.expressions.condition(choice.condition());
    List<Statement> then = branch(choice.then(), destination, line);
    lowering.code.emit(
        new Statement.If(
            condition,
            then,
            branch(choice.otherwise(), destination, line),
            Lowering.line(choice.condition())));
  }

  private void loop(ControlFlow.While loop, Destination destination, int line) {
    Builder code = lowering.code;
    Local last =
        destination instanceof Destination.Discard
            ? null
            : code.declare(new Local("last", Rep.OBJECT, false), Value.Constant.UNIT, line);
    List<Expr> tests = loop.condition().statements();
    boolean simple =
        tests.size() == 1
            && !(tests.get(0) instanceof Expr.LocalVariable
                || tests.get(0) instanceof Expr.LocalState);
    Expr test = simple ? tests.get(0) : loop.condition();
    List<Statement> body =
        code.collect(
            () -> {
              Value goesOn = lowering.expressions.condition(test);
              code.emit(
                  new Statement.If(
                      new Value.Not(goesOn),
                      List.of(new Statement.Break()),
                      List.of(),
                      Lowering.line(test)));
              lower(loop.body(), last == null ? Destination.DISCARD : new Destination.Into(last));
            });
    code.emit(new Statement.Loop(body));
    code.deliver(last == null ? Value.Constant.UNIT : code.read(last), destination, line);
  }

  /** Tests the cases in order; each pattern is evaluated only if those before it failed. */
  private void cases(
      List<Expr.Case> cases, Value subject, Value otherwise, Destination destination, int line) {
    Builder code = lowering.code;
    if (cases.isEmpty()) {
      code.deliver(otherwise, destination, line);
      return;
    }
    Expr.Case first = cases.get(0);
    Runnable chosen =
        () -> {
          if (first.binder() != null) {
            code.declare(localOf(first.binder()), subject, line);
          }
          lower(first.body(), destination);
        };
    if (first.pattern() == null) {
      chosen.run();
      return;
    }
    Value test = Intrinsic.MATCHES.of(subject, lowering.expressions.value(first.pattern()));
    List<Statement> then = code.collect(chosen);
    List<Statement> rest =
        code.collect(
            () -> cases(cases.subList(1, cases.size()), subject, otherwise, destination, line));
    code.emit(new Statement.If(test, then, rest, Lowering.line(first.pattern())));
  }

  private void attempt(Expr.Try attempt, Destination destination, int line) {
    Builder code = lowering.code;
    if (destination instanceof Destination.Return) {
      // A call inside a try is no tail call, since its errors must come back here.
      code.deliver(value(attempt), destination, line);
      return;
    }
    List<Statement> body = branch(attempt.body(), destination, line);
    Local thrown = attempt.cases().isEmpty() ? null : new Local("thrown", Rep.THROWABLE, false);
    List<Statement> handler =
        code.collect(
            () -> {
              if (thrown != null) {
                Value caught = code.stable(Intrinsic.CAUGHT.of(new Value.Read(thrown)), line);
                cases(
                    attempt.cases(),
                    caught,
                    Intrinsic.RETHROW.of(new Value.Read(thrown)),
                    destination,
                    line);
              }
            });
    code.emit(
        new Statement.Try(
            body, thrown, handler, branch(attempt.cleanup(), Destination.DISCARD, line)));
  }
}
