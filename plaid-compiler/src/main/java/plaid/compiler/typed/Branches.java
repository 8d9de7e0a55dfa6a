package plaid.compiler.typed;

import java.util.List;
import plaid.compiler.resolve.ControlFlow;
import plaid.compiler.resolve.Variable;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Expr;

/** Follows conditions, loops, {@code match} and {@code try}. */
final class Branches {
  private final Program program;
  private final Expressions code;
  private final Flow flow;

  Branches(Program program, Expressions code) {
    this.program = program;
    this.code = code;
    this.flow = code.flow;
  }

  Ty control(ControlFlow control, boolean used) {
    if (!(control instanceof ControlFlow.If choice)) {
      return loop((ControlFlow.While) control);
    }
    condition(choice.condition());
    Flow.Point start = flow.point();
    Ty first = branch(choice.then(), used && choice.otherwise() != null);
    Flow.Point end = flow.point();
    flow.goTo(start);
    Ty second = choice.otherwise() == null ? Ty.Special.VOID : branch(choice.otherwise(), used);
    flow.join(end);
    return program.subtyping.join(first, second);
  }

  private void condition(Expr condition) {
    flow.handover.require(code.evaluate(condition), Ty.Basic.BOOLEAN, "a condition");
  }

  private Ty branch(Expr.Block body, boolean used) {
    Operand value = code.evaluate(body, used);
    return used ? flow.handover.take(value, "the result of a branch") : Ty.Special.VOID;
  }

  /** Each turn can only lose knowledge, so the start soon stops changing. */
  private Ty loop(ControlFlow.While loop) {
    int errors = program.problems.count();
    while (true) {
      Flow.Point start = flow.point();
      condition(loop.condition());
      Flow.Point exit = flow.point();
      code.evaluate(loop.body(), false);
      Flow.Point end = flow.point();
      flow.goTo(start);
      flow.join(end);
      if (program.problems.count() > errors) {
        flow.join(exit);
        return Ty.Special.VOID;
      } else if (!start.reached() || flow.point().equals(start)) {
        flow.goTo(exit);
        return Ty.Special.VOID;
      }
    }
  }

  Ty match(Expr.Match match, boolean used) {
    Operand subject = code.evaluate(match.subject());
    if (!flow.handover.require(subject, Annotations.GLANCE, "match")) {
      subject = new Operand(Ty.Special.BROKEN, subject.span());
    }
    Flow.Point start = flow.point();
    flow.stop();
    Ty result = cases(subject, match.cases(), start, used);
    Place place = subject.place();
    if (place != null
        && !subject.type().isLinear()
        && !place.root().isAssigned()
        && flow.typeOf(place) != Ty.Special.BROKEN
        && !program.subtyping.fits(flow.typeOf(place), subject.type())) {
      flow.set(place, subject.type());
    }
    return result;
  }

  /** Runs each case from the start, and joins its end with the present point. */
  private Ty cases(Operand subject, List<Expr.Case> cases, Flow.Point start, boolean used) {
    Ty result = Ty.Special.NEVER;
    for (Expr.Case clause : cases) {
      Flow.Point others = flow.point();
      flow.goTo(start);
      narrow(subject, clause);
      result = program.subtyping.join(result, branch(clause.body(), used));
      flow.join(others);
    }
    return result;
  }

  private void narrow(Operand subject, Expr.Case clause) {
    Ty type =
        clause.pattern() == null ? subject.type() : narrowed(subject.type(), clause.pattern());
    Place place = subject.place();
    if (place != null && !flow.steady.contains(place.root()) && type != Ty.Special.DYN) {
      // A unique object is no built-in value, and must not be left in a type that can be copied.
      if (type.isLinear() == subject.type().isLinear() || type == Ty.Special.BROKEN) {
        flow.set(place, type);
      }
    }
    if (clause.binder() == null) {
      return;
    }
    Variable binder = program.resolution.variable(clause.binder());
    if (place != null
        && place.fields().isEmpty()
        && !place.root().isAssigned()
        && type.isLinear()) {
      flow.aliases.put(binder, place.root());
      return;
    }
    flow.aliases.remove(binder);
    if (subject.type().isLinear()) {
      flow.handover.take(subject, clause.binder().text());
    }
    flow.declare(binder, type);
  }

  private Ty narrowed(Ty subject, Expr pattern) {
    Ty tested =
        program.annotations.named(
            program.resolution.binding(pattern), pattern.span().text(), pattern.span());
    if (subject == Ty.Special.BROKEN || !(tested instanceof Ty.Ref state)) {
      return subject == Ty.Special.BROKEN
              || (subject instanceof Ty.Basic && program.subtyping.fits(subject, tested))
          ? subject
          : tested;
    }
    View states = View.of(state.view().tags());
    if (subject instanceof Ty.Ref ref) {
      return ref.with(ref.view().with(states));
    }
    return subject == Ty.Special.DYN ? subject : Ty.Ref.ANY.with(states);
  }

  /** An error can cut a call short, leaving any object that the body used in any state. */
  Ty attempt(Expr.Try attempt, boolean used) {
    Flow.Point start = flow.point();
    int firstUse = flow.uses.size();
    Ty result = branch(attempt.body(), used);
    Operand thrown = new Operand(Ty.Ref.ANY, attempt.span());
    Flow.Point caught = interrupted(start, firstUse, attempt.span());
    result = program.subtyping.join(result, cases(thrown, attempt.cases(), caught, used));
    if (attempt.cleanup() != null) {
      Flow.Point normal = flow.point();
      flow.goTo(interrupted(start, firstUse, attempt.span()));
      code.evaluate(attempt.cleanup(), false);
      flow.goTo(normal);
      code.evaluate(attempt.cleanup(), false);
    }
    return result;
  }

  private Flow.Point interrupted(Flow.Point start, int firstUse, Span span) {
    Flow.Point here = flow.point();
    flow.goTo(start);
    for (Variable variable : flow.uses.subList(firstUse, flow.uses.size())) {
      if (flow.typeOf(Place.of(variable)) != Ty.Special.BROKEN) {
        flow.set(
            Place.of(variable),
            new Ty.Gone("may be in any state after an error in the try on line " + span.line()));
      }
    }
    Flow.Point point = flow.point();
    flow.goTo(here);
    return point;
  }
}
