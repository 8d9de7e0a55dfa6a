package plaid.compiler.typed;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import plaid.compiler.load.TopLevel;
import plaid.compiler.resolve.Binding;
import plaid.compiler.resolve.ControlFlow;
import plaid.compiler.resolve.Receiver;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.Privates;

/** Works out the types of the expressions of one body, in the order in which they run. */
final class Expressions {
  final Flow flow;

  private final Program program;
  private final Problems problems;
  private final Calls calls;
  private final Branches branches;
  private final Sites sites;
  private final Assignments assignments;

  Expressions(Program program, Flow flow) {
    this.program = program;
    this.problems = program.problems;
    this.flow = flow;
    this.calls = new Calls(program, this);
    this.branches = new Branches(program, this);
    this.sites = new Sites(program, this);
    this.assignments = new Assignments(program, this, calls);
  }

  Operand evaluate(Expr expression) {
    return evaluate(expression, true);
  }

  /** Evaluates an expression. Branches give up nothing for a value that is not used. */
  Operand evaluate(Expr expression, boolean used) {
    Span span = expression.span();
    Binding binding = program.resolution.binding(expression);
    if (binding != null) {
      return name(binding, expression);
    } else if (expression instanceof Expr.Select select) {
      Operand owner = evaluate(select.receiver());
      return field(owner, nameIn(owner, select), span);
    } else if (expression instanceof Expr.Block block) {
      Operand last = new Operand(Ty.Basic.UNIT, span);
      for (Iterator<Expr> rest = block.statements().iterator(); rest.hasNext(); ) {
        last = evaluate(rest.next(), used && !rest.hasNext());
      }
      return last;
    }
    return new Operand(typeOf(expression, used), span);
  }

  private Ty typeOf(Expr expression, boolean used) {
    if (expression instanceof Expr.Literal) {
      return BuiltInTypes.ofConstant(expression, program.resolution);
    } else if (expression instanceof Expr.Call call) {
      ControlFlow control = program.resolution.controlFlow(call);
      return control != null ? branches.control(control, used) : calls.call(call);
    } else if (expression instanceof Expr.Infix infix) {
      return calls.infix(infix);
    } else if (expression instanceof Expr.Prefix prefix) {
      return calls.send(
          evaluate(prefix.operand()), prefix.operator().text(), List.of(), prefix.span());
    } else if (expression instanceof Expr.Assign assign) {
      return assignments.assign(assign);
    } else if (expression instanceof Expr.LocalVariable local) {
      return assignments.declare(local.declaration());
    } else if (expression instanceof Expr.Fn fn) {
      return Bodies.function(program, fn, flow);
    } else if (expression instanceof Expr.New creation) {
      return sites.create(creation);
    } else if (expression instanceof Expr.Change change) {
      return sites.change(change);
    } else if (expression instanceof Expr.Match match) {
      return branches.match(match, used);
    } else if (expression instanceof Expr.Try attempt) {
      return branches.attempt(attempt, used);
    } else if (expression instanceof Expr.Cast cast) {
      return cast(cast);
    } else if (expression instanceof Expr.Tuple) {
      return problems.notCovered(
          expression.span(), "pairs and tuples", "make an object with named fields");
    }
    return problems.notCovered(
        expression.span(),
        "states that are local or used as values",
        "declare the state at the top level; to clone an object, write new freeze o");
  }

  private Ty cast(Expr.Cast cast) {
    Ty type = program.annotations.stored(cast.type());
    if (program.resolution.binding(cast.operand()) instanceof Binding.Global global
        && global.declaration() instanceof TopLevel.Compiled) {
      return type;
    }
    Operand value = evaluate(cast.operand());
    if (type.isLinear()) {
      flow.handover.take(value, "a cast");
    } else {
      flow.handover.give(
          value, program.subtyping.fits(value.type(), type) ? type : Ty.Special.DYN, "a cast");
    }
    return type;
  }

  private Operand name(Binding binding, Expr use) {
    Span span = use.span();
    if (binding instanceof Binding.Local local) {
      return flow.read(flow.locate(local.variable(), span), span);
    } else if (binding instanceof Binding.This self) {
      return self(self.receiver(), span);
    } else if (binding instanceof Binding.Member member) {
      return field(self(member.receiver(), span), member.name(), span);
    } else if (binding instanceof Binding.Mention mention) {
      return new Operand(mention(mention, span), span);
    } else if (binding instanceof Binding.Global global) {
      return new Operand(global(global.declaration(), use), span);
    } else if (binding instanceof Binding.JavaType || binding instanceof Binding.JavaStatic) {
      return new Operand(Ty.Special.DYN, span);
    }
    return new Operand(
        problems.notCovered(
            span, span.text() + " as a value", "name a declaration; to clone, write new freeze o"),
        span);
  }

  Operand self(Receiver receiver, Span span) {
    if (receiver instanceof Receiver.Self self) {
      return flow.read(flow.locate(self.variable(), span), span);
    }
    return new Operand(
        problems.notCovered(
            span, "the use of an object by its own initialisers", "set the field at the new or <-"),
        span);
  }

  private Ty mention(Binding.Mention mention, Span span) {
    if (!mention.deferred()
        && mention.field() instanceof Declaration.Field field
        && field.initializer() != null) {
      Ty type = program.annotations.of(program.hierarchy.slot(field));
      if (!type.isLinear()) {
        return type;
      }
    }
    return problems.notCovered(
        span,
        "this use of " + span.text() + " in an initialiser",
        "an initialiser can read only earlier fields of its block that have a value and are not unique");
  }

  private Ty global(TopLevel declaration, Expr use) {
    if (!(declaration instanceof TopLevel.Source source)) {
      Ty constant = BuiltInTypes.ofConstant(use, program.resolution);
      return constant instanceof Ty.Basic ? constant : program.compiled(declaration, use.span());
    } else if (source.declaration() instanceof Declaration.Field field) {
      return program.global(field);
    } else if (source.declaration() instanceof Declaration.Method method) {
      return program.annotations.function(method.signature());
    }
    return problems.notCovered(use.span(), "states as values", "name the state after new or <-");
  }

  /**
   * The name of a selected member. Where a private field of that name is visible, an object that
   * has the field yields it, and any other its public member, so the type must settle which.
   */
  String nameIn(Operand owner, Expr.Select select) {
    String name = program.resolution.memberName(select);
    String key = Privates.preferredKey(name);
    if (key == null) {
      return name;
    }
    if (!(owner.type() instanceof Ty.Ref ref)) {
      return select.name().text();
    }
    if (Privates.isOpen(key) || program.hierarchy.member(ref.view(), key) == null) {
      problems.notCovered(
          select.span(),
          "a name that may be a private field of this state or another object's own member",
          "match the object against the state that declares the field, or rename the field");
    }
    return key;
  }

  /** The member that a value is known to have. If it has none, that is reported. */
  @Nullable Slot member(Operand owner, String name, Span span) {
    View view = owner.type() instanceof Ty.Ref ref ? ref.view() : View.EMPTY;
    Slot slot = program.hierarchy.member(view, name);
    if (slot == null) {
      String shown = Member.displayName(name);
      problems.error(
          span,
          shown
              + " is not available: "
              + (owner.span().equals(span) ? "this" : owner.title())
              + " is "
              + program.wording.of(owner.type()),
          owner.type() == Ty.Special.VOID
              ? "annotate the result of the method that it comes from"
              : program.wording.directions(view, name));
      flow.handover.spoil(owner);
    }
    return slot;
  }

  Operand field(Operand owner, String name, Span span) {
    if (owner.type().isUnchecked()) {
      return new Operand(owner.type(), span);
    }
    Slot slot = member(owner, name, span);
    if (slot == null || !(owner.type() instanceof Ty.Ref holder)) {
      return new Operand(Ty.Special.BROKEN, span);
    } else if (!slot.isField()) {
      return new Operand(
          problems.notCovered(span, "a method as a value", "call it, or wrap the call in a fn"),
          span);
    }
    Ty type = program.annotations.of(slot);
    if (!type.isLinear()) {
      return new Operand(type, span);
    } else if (holder.isUnique()) {
      return owner.place() == null
          ? new Operand(type, span)
          : flow.readField(owner.place().field(name), type, span);
    } else if (type instanceof Ty.Ref ref) {
      // Nobody can reach the field as unique while its owner is aliased.
      return new Operand(holder.with(ref.view()), span);
    }
    return new Operand(
        problems.error(
            span,
            slot.name() + " is callonce, but its holder is " + program.wording.of(holder),
            "another reference could call it too; the holder must be unique"),
        span);
  }
}
