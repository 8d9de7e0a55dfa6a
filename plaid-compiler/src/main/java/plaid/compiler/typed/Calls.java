package plaid.compiler.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plaid.compiler.resolve.Binding;
import plaid.compiler.resolve.Resolution;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Expr;
import plaid.runtime.internal.model.Member;

/** Checks calls against signatures, and applies what those promise to the arguments. */
final class Calls {
  private final Program program;
  private final Expressions code;
  private final Flow flow;

  Calls(Program program, Expressions code) {
    this.program = program;
    this.code = code;
    this.flow = code.flow;
  }

  Ty call(Expr.Call call) {
    Expr callee = call.callee();
    Span span = callee.span();
    Binding binding = program.resolution.binding(callee);
    if (binding instanceof Binding.Member member) {
      return send(code.self(member.receiver(), span), member.name(), arguments(call), span);
    } else if (binding == null && callee instanceof Expr.Select select) {
      Operand receiver = code.evaluate(select.receiver());
      return send(receiver, code.nameIn(receiver, select), arguments(call), span);
    }
    String library = Resolution.libraryName(binding);
    switch (library) {
      case "print", "printLine", "refEq" -> {
        glance(arguments(call), library + "()");
        return library.equals("refEq") ? Ty.Basic.BOOLEAN : Ty.Basic.UNIT;
      }
      case "throw" -> {
        arguments(call)
            .forEach(thrown -> flow.handover.give(flow.refresh(thrown), Ty.Ref.ANY, "throw()"));
        flow.stop();
        return Ty.Special.NEVER;
      }
      case "if", "ifElse", "while", "nativeWhile" -> {
        return program.problems.notCovered(
            span, library + " without literal blocks", "write the blocks in place");
      }
      default -> {
        return apply(code.evaluate(callee), arguments(call), span);
      }
    }
  }

  private List<Operand> arguments(Expr.Call call) {
    List<Operand> arguments = new ArrayList<>();
    for (Expr argument : call.arguments()) {
      arguments.add(
          argument instanceof Expr.Block block
              ? new Operand(Bodies.block(program, block, flow), block.span())
              : code.evaluate(argument));
    }
    return arguments;
  }

  Ty infix(Expr.Infix infix) {
    String operator = infix.operator().text();
    Operand left = code.evaluate(infix.left());
    boolean maySkip =
        (operator.equals("&&") || operator.equals("||")) && !(left.type() instanceof Ty.Ref);
    Flow.Point skipped = maySkip ? flow.point() : null;
    Ty result =
        send(left, operator, List.of(code.evaluate(infix.right())), infix.operator().span());
    if (skipped != null) {
      flow.join(skipped);
    }
    return result;
  }

  /** Uses values only to print, compare or hash them. */
  private void glance(List<Operand> values, String user) {
    values.stream()
        .map(flow::refresh)
        .toList()
        .forEach(value -> flow.handover.give(value, Annotations.GLANCE, user));
  }

  Ty send(Operand target, String written, List<Operand> arguments, Span span) {
    Operand receiver = flow.refresh(target);
    Ty type = receiver.type();
    if (type.isUnchecked()) {
      return unchecked(type, arguments, span);
    }
    String name = Member.methodName(written, arguments.size());
    Ty universal = Annotations.UNIVERSAL.get(name);
    if (universal == null && name.equals("+") && arguments.size() == 1) {
      boolean concatenates =
          type == Ty.Basic.STRING
              || (type instanceof Ty.Basic && arguments.get(0).type() == Ty.Basic.STRING);
      universal = concatenates ? Ty.Basic.STRING : null;
    }
    if (universal != null) {
      glance(Stream.concat(Stream.of(receiver), arguments.stream()).toList(), name);
      return universal;
    } else if (type instanceof Ty.Basic basic) {
      return builtIn(basic, written, arguments, span);
    }
    Slot slot = code.member(receiver, name, span);
    if (slot == null) {
      return unchecked(Ty.Special.BROKEN, arguments, span);
    } else if (slot.isField()) {
      return apply(code.field(receiver, name, span), arguments, span);
    }
    return invoke(
        receiver,
        program.annotations.receiver(slot),
        (Ty.Fn) program.annotations.of(slot),
        arguments,
        Wording.nameOf(slot),
        span);
  }

  private Ty builtIn(Ty.Basic receiver, String name, List<Operand> arguments, Span span) {
    List<Ty> types = arguments.stream().map(Operand::type).toList();
    Ty result = BuiltInTypes.result(receiver, name, types);
    if (result != null) {
      glance(arguments, name);
      return result;
    } else if (BuiltInTypes.isUncovered(receiver, name)) {
      return program.problems.notCovered(
          span, name + "() of " + receiver.title, "cast the receiver with as dyn");
    }
    return program.problems.error(
        span,
        receiver.title
            + " has no "
            + name
            + types.stream().map(program.wording::of).collect(Collectors.joining(", ", "(", ")")),
        "check the name, and the annotations of the operands; toString() makes a String of anything");
  }

  private Ty unchecked(Ty callee, List<Operand> arguments, Span span) {
    arguments.forEach(argument -> flow.handover.give(flow.refresh(argument), callee, span.text()));
    return callee;
  }

  private Ty apply(Operand callee, List<Operand> arguments, Span span) {
    Operand function = flow.refresh(callee);
    if (function.type().isUnchecked()) {
      return unchecked(function.type(), arguments, span);
    } else if (function.type() instanceof Ty.Fn fn) {
      if (fn.once() && function.place() != null) {
        flow.handover.pack(function);
        flow.set(
            function.place(), new Ty.Gone("is callonce, and was called on line " + span.line()));
      }
      return invoke(null, null, fn, arguments, function.title() + "()", span);
    }
    return program.problems.error(
        span,
        "cannot call " + function.title() + ": it is " + program.wording.of(function.type()),
        "annotate it with a function type, such as (Integer) -> void");
  }

  private Ty invoke(
      @Nullable Operand receiver,
      Ty.@Nullable Passing self,
      Ty.Fn callee,
      List<Operand> arguments,
      String name,
      Span span) {
    List<Ty.Passing> parameters = callee.parameters();
    if (parameters == null) {
      return callee.result();
    } else if (parameters.size() != arguments.size()) {
      return program.problems.error(
          span,
          name
              + " takes "
              + parameters.size()
              + (parameters.size() == 1 ? " argument" : " arguments")
              + ", but is given "
              + arguments.size(),
          "it is " + program.wording.of(callee));
    }
    List<Operand> operands = new ArrayList<>(arguments.stream().map(flow::refresh).toList());
    List<Ty.Passing> passings = new ArrayList<>(parameters);
    if (receiver != null && self != null) {
      operands.add(0, receiver);
      passings.add(0, self);
    }
    if (areDistinct(operands, passings, name)) {
      for (int i = 0; i < operands.size(); i++) {
        Operand operand = operands.get(i);
        // An earlier parameter may have been given the same object, and have shared it.
        boolean again =
            operand.place() != null
                && operand.type().isLinear()
                && operand.place().fields().isEmpty();
        pass(again ? flow.refresh(operand) : operand, passings.get(i), name);
      }
    }
    return callee.result();
  }

  private boolean areDistinct(List<Operand> operands, List<Ty.Passing> passings, String name) {
    for (int i = 0; i < operands.size(); i++) {
      for (int j = 0; j < i; j++) {
        Operand later = operands.get(i);
        Place a = operands.get(j).place();
        Place b = later.place();
        if (a == null || b == null || !later.type().isLinear() || !(a.holds(b) || b.holds(a))) {
          continue;
        }
        if (!a.equals(b)
            || passings.get(i).before().isLinear()
            || passings.get(j).before().isLinear()) {
          program.problems.error(
              later.span(),
              name + " would reach " + later.title() + " in two ways, though it is unique",
              "pass an object only once, and not together with one of its unique fields");
          operands.forEach(flow.handover::spoil);
          return false;
        }
      }
    }
    return true;
  }

  private void pass(Operand argument, Ty.Passing passing, String name) {
    if (!(passing.before() instanceof Ty.Ref want
        && want.isUnique()
        && argument.type() instanceof Ty.Ref have)) {
      flow.handover.give(argument, passing.before(), name);
      return;
    }
    Place place = argument.place();
    if (!flow.handover.require(argument, want, name) || place == null) {
      return;
    }
    flow.handover.pack(argument);
    if (passing.after() instanceof Ty.Ref left) {
      flow.handover.disturb(argument, program.hierarchy.frame(passing), passing.effect());
      flow.set(place, left.with(program.hierarchy.after(have.view(), passing, left.view())));
    } else {
      flow.set(
          place,
          passing.after().isUnchecked()
              ? passing.after()
              : Handover.handedOver(name, argument.span()));
    }
  }
}
