package plaid.compiler.typed;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import plaid.compiler.resolve.Binding;
import plaid.compiler.resolve.Variable;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.Type.Permission;

/** Checks what is stored in locals and fields. */
final class Assignments {
  private final Program program;
  private final Expressions code;
  private final Calls calls;
  private final Flow flow;

  Assignments(Program program, Expressions code, Calls calls) {
    this.program = program;
    this.code = code;
    this.calls = calls;
    this.flow = code.flow;
  }

  Ty declare(Declaration.Field local) {
    Variable variable = program.resolution.variable(local.name());
    Expr initializer = Objects.requireNonNull(local.initializer());
    String name = local.name().text();
    Ty stated = local.type() == null ? null : program.annotations.stored(local.type());
    if (initializer instanceof Expr.Fn fn) {
      flow.declare(
          variable, stated != null ? stated : program.annotations.function(fn.signature()));
    }
    Operand value = code.evaluate(initializer);
    Ty type = stated;
    if (type == null
        && initializer instanceof Expr.Fn fn
        && variable.isAssigned()
        && flow.captured.contains(variable)) {
      type = program.annotations.function(fn.signature()); // Its own body may have assigned it.
    } else if (type == null) {
      type = flow.handover.take(value, name);
    } else {
      flow.annotated.put(variable, type);
      type = store(value, type, name);
    }
    if (initializer instanceof Expr.Fn
        && value.type().isLinear()
        && flow.captured.contains(variable)) {
      type =
          program.problems.error(
              local.name().span(),
              name + " is callonce, but calls itself",
              "pass what is unique as a parameter");
    }
    flow.declare(variable, type);
    return yielded(type);
  }

  /** Stores a value where a type is stated. A unique one is still known to be in its own state. */
  private Ty store(Operand value, Ty stated, String name) {
    boolean fits = program.subtyping.fits(value.type(), stated);
    flow.handover.give(value, stated, name);
    return !fits
        ? Ty.Special.BROKEN
        : stated.isLinear() && stated instanceof Ty.Ref && value.type() instanceof Ty.Ref
            ? value.type()
            : stated;
  }

  private static Ty yielded(Ty stored) {
    return stored.isLinear()
            || stored instanceof Ty.Gone
            || (stored instanceof Ty.Ref ref && ref.loan() != Ty.Loan.OWNED)
        ? Ty.Special.VOID
        : stored;
  }

  Ty assign(Expr.Assign assign) {
    Expr target = assign.target();
    Span span = target.span();
    Binding binding = program.resolution.binding(target);
    if (binding instanceof Binding.Member member) {
      return assignField(code.self(member.receiver(), span), member.name(), assign);
    } else if (binding == null && target instanceof Expr.Select select) {
      Operand receiver = code.evaluate(select.receiver());
      return assignField(receiver, code.nameIn(receiver, select), assign);
    }
    Operand value = assigned(assign, () -> code.evaluate(target));
    if (!(binding instanceof Binding.Local local)) {
      Ty type = code.evaluate(target).type();
      flow.handover.give(value, type, span.text());
      return yielded(type);
    }
    Variable variable = local.variable();
    Place place = flow.locate(variable, span);
    if (flow.steady.contains(variable)) {
      Ty type = flow.typeOf(place);
      flow.handover.give(
          value, type instanceof Ty.Ref ref ? ref.with(Ty.Loan.OWNED) : type, span.text());
      return yielded(type);
    } else if (flow.promises.containsKey(variable)) {
      return program.problems.error(
          span,
          "cannot assign " + span.text() + ": the caller is promised the object that it passed",
          "use a new local");
    }
    Ty stated = flow.annotated.get(variable);
    flow.overwrite(
        place,
        stated == null
            ? flow.handover.take(value, span.text())
            : store(value, stated, span.text()));
    return Ty.Special.VOID;
  }

  private Operand assigned(Expr.Assign assign, Supplier<Operand> old) {
    if (assign.operator() == null) {
      return code.evaluate(assign.value());
    }
    Ty type =
        calls.send(
            old.get(),
            assign.operator().text(),
            List.of(code.evaluate(assign.value())),
            assign.span());
    return new Operand(type, assign.span());
  }

  private Ty assignField(Operand receiver, String name, Expr.Assign assign) {
    Span span = assign.target().span();
    Operand value = assigned(assign, () -> code.field(receiver, name, span));
    Operand owner = flow.refresh(receiver);
    if (owner.type().isUnchecked()) {
      flow.handover.give(value, owner.type(), span.text());
      return owner.type();
    }
    Slot slot = code.member(owner, name, span);
    if (slot == null || !(owner.type() instanceof Ty.Ref holder)) {
      return Ty.Special.BROKEN;
    } else if (!holder.isUnique() && holder.permission() != Permission.SHARED) {
      return program.problems.error(
          span,
          "cannot assign " + slot.name() + ": the object is " + program.wording.of(holder),
          "only a unique or a shared reference can assign a field");
    } else if (!slot.isAssignable()) {
      return program.problems.error(
          span, "cannot assign " + slot.name() + ": it is not a var", "declare it with var");
    }
    Ty declared = program.annotations.of(slot);
    Ty now = store(value, declared, span.text());
    Place place = flow.refresh(owner).place();
    if (declared.isLinear() && holder.isUnique() && place != null) {
      flow.forget(place.field(name));
      flow.readField(place.field(name), declared, span);
      flow.overwrite(place.field(name), now);
    }
    return yielded(declared);
  }
}
