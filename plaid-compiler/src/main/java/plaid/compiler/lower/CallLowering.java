package plaid.compiler.lower;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import plaid.compiler.ir.Intrinsic;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Routine;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Value;
import plaid.compiler.load.TopLevel;
import plaid.compiler.resolve.Binding;
import plaid.compiler.resolve.Receiver;
import plaid.compiler.resolve.Variable;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.Signature;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.Privates;
import plaid.runtime.internal.value.Code;

/** Lowers calls, and the functions and methods that are called. */
final class CallLowering {
  private final Lowering lowering;

  CallLowering(Lowering lowering) {
    this.lowering = lowering;
  }

  Value function(Declaration.Method method) {
    return method(
        method,
        Routine.Kind.FUNCTION,
        method.name().text(),
        new Local("self", Rep.OBJECT, false),
        () -> {});
  }

  private Value method(
      Declaration.Method method, Routine.Kind kind, String name, Local self, Runnable prologue) {
    Builder.Header header =
        new Builder.Header(
            kind,
            name,
            name + parameterList(method.signature()),
            method,
            self,
            parameters(method.signature()));
    Runnable body =
        () -> {
          prologue.run();
          lowering.control.lower(Objects.requireNonNull(method.body()), Destination.RETURN);
        };
    return new Value.Closure(lowering.code.routine(header, body));
  }

  /**
   * Lowers a state's method. One that uses open keys reaches them through what it is given as its
   * receiver.
   */
  Value member(Declaration.Method method, String name) {
    Builder code = lowering.code;
    Variable self = lowering.resolution.receiver(method);
    if (lowering.resolution.openKeys(method).isEmpty()) {
      return method(method, Routine.Kind.METHOD, name, code.local(self), () -> {});
    }
    Local given = new Local("use", Rep.OBJECT, false);
    lowering.names.setUse(self, given);
    return method(
        method,
        Routine.Kind.METHOD,
        name,
        given,
        () -> code.declare(code.local(self), Intrinsic.RECEIVER.of(code.read(given)), 0));
  }

  /**
   * Lowers an {@code fn}.
   *
   * @param ownName the unchanging variable that it initialises, by which it can call itself
   */
  Value lambda(Expr.Fn fn, @Nullable Variable ownName) {
    Builder code = lowering.code;
    String signature =
        (ownName == null ? "fn " : ownName.name().text()) + parameterList(fn.signature());
    Local[] parameters = parameters(fn.signature()).toArray(Local[]::new);
    Runnable body = () -> lowering.control.lower(fn.body(), Destination.RETURN);
    Runnable namedBody =
        ownName == null
            ? body
            : () ->
                code.alias(
                    ownName,
                    code.declare(
                        new Local(ownName.name().text(), Rep.OBJECT, false),
                        new Value.Running(),
                        0),
                    body);
    return new Value.Closure(
        code.routine(
            Builder.Header.of(Routine.Kind.LAMBDA, code.current().name, signature, parameters),
            namedBody));
  }

  private List<Local> parameters(Signature signature) {
    return signature.parameters().stream()
        .map(parameter -> lowering.code.local(lowering.resolution.variable(parameter.name())))
        .toList();
  }

  private static String parameterList(Signature signature) {
    return signature.parameters().stream()
        .map(parameter -> parameter.name().text())
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** A block in an argument list is a function; after an infix operator it runs in place. */
  private Supplier<Value> argument(Expr argument, boolean inList) {
    if (inList && argument instanceof Expr.Block block) {
      Builder.Header header =
          Builder.Header.of(Routine.Kind.BLOCK, lowering.code.current().name, "{ ... }");
      return () ->
          new Value.Closure(
              lowering.code.routine(
                  header, () -> lowering.control.lower(block, Destination.RETURN)));
    }
    return () -> lowering.expressions.value(argument);
  }

  private List<Value> arguments(Builder.Operands operands, List<Expr> arguments) {
    arguments.forEach(argument -> operands.add(Lowering.line(argument), argument(argument, true)));
    return operands.values();
  }

  Value call(Expr.Call call) {
    Expr callee = call.callee();
    Binding binding = lowering.resolution.binding(callee);
    List<Expr> arguments = call.arguments();
    int line = Lowering.line(call);
    TopLevel.Source direct = directTarget(call);
    if (direct != null) {
      return new Value.DirectCall(direct, arguments(lowering.code.operands(line), arguments));
    } else if (binding instanceof Binding.Freeze) {
      return new Value.Operation(Intrinsic.FREEZE, lowering.expressions.values(arguments, line));
    } else if (binding instanceof Binding.Member member && !Privates.isKey(member.name())) {
      return send(
          () -> lowering.names.receiver(member.receiver(), line),
          member.name(),
          arguments,
          true,
          line);
    } else if (binding instanceof Binding.JavaStatic member) {
      return send(() -> lowering.names.classOf(member, line), member.name(), arguments, true, line);
    } else if (binding == null && callee instanceof Expr.Select select) {
      return send(
          () -> lowering.expressions.atom(select.receiver()),
          lowering.resolution.memberName(select),
          arguments,
          true,
          line);
    }
    Builder.Operands operands =
        lowering.code.operands(line).add(line, () -> lowering.expressions.value(callee));
    for (Expr argument : arguments) {
      operands.add(
          Lowering.line(argument),
          () -> lowering.code.apart(argument(argument, true).get(), Lowering.line(argument)));
    }
    List<Value> values = operands.values();
    return new Value.Invoke(
        Intrinsic.FUNCTION.of(values.get(0)),
        Value.Constant.UNIT,
        values.subList(1, values.size()));
  }

  /** Another package's method is always linked by name, so that it can change or be replaced. */
  private TopLevel.@Nullable Source directTarget(Expr.Call call) {
    return lowering.resolution.binding(call.callee()) instanceof Binding.Global global
            && global.declaration() instanceof TopLevel.Source source
            && source.packageName().equals(lowering.packageName)
            && source.declaration() instanceof Declaration.Method method
            && method.signature().parameters().size() == call.arguments().size()
            && call.arguments().size() <= Code.MAX_DIRECT_ARITY
        ? source
        : null;
  }

  /** Calls an infix method. */
  Value send(Supplier<Value> receiver, String name, List<Expr> arguments, int line) {
    return send(receiver, name, arguments, false, line);
  }

  /**
   * The method is looked up last, so any argument that could change the receiver is evaluated
   * first.
   */
  private Value.Invoke send(
      Supplier<Value> receiver, String name, List<Expr> arguments, boolean inList, int line) {
    Builder.Operands operands = lowering.code.operands(line).add(line, receiver);
    for (Expr argument : arguments) {
      operands.add(
          line,
          () -> {
            Value value = argument(argument, inList).get();
            return value.isQuiet() ? value : lowering.code.stable(value, Lowering.line(argument));
          });
    }
    List<Value> values = operands.values();
    Value lookup =
        new Value.MethodLookup(
            values.get(0), Member.methodName(name, arguments.size()), argumentTypes(arguments));
    return new Value.Invoke(lookup, values.get(0), values.subList(1, values.size()));
  }

  private List<String> argumentTypes(List<Expr> arguments) {
    List<String> types =
        arguments.stream()
            .map(
                argument ->
                    argument instanceof Expr.Cast cast
                        ? Objects.requireNonNullElse(lowering.resolution.javaType(cast), "")
                        : "")
            .toList();
    return types.stream().allMatch(String::isEmpty) ? List.of() : types;
  }

  /**
   * Lowers an expression in tail position as a jump, if it is a call of the method that it is in.
   *
   * @return whether it was
   */
  @SuppressWarnings("ReferenceEquality") // Nodes are compared by identity.
  boolean loopIfSelfCall(Expr expression) {
    Builder code = lowering.code;
    Declaration.Method method = code.current().method;
    int line = Lowering.line(expression);
    if (method == null) {
      return false;
    } else if (expression instanceof Expr.Infix infix && callsItself(infix, method)) {
      Supplier<Value> receiver = () -> lowering.expressions.atom(infix.left());
      repeatOrCall(
          send(receiver, infix.operator().text(), List.of(infix.right()), false, line), line);
      return true;
    }
    if (!(expression instanceof Expr.Call call)
        || call.arguments().size() != method.signature().parameters().size()) {
      return false;
    }
    Binding callee = lowering.resolution.binding(call.callee());
    if (callee instanceof Binding.Global global
        && global.declaration() instanceof TopLevel.Source source
        && source.declaration() == method) {
      jump(arguments(code.operands(line), call.arguments()), line);
      return true;
    } else if (!isOnOwnReceiver(call.callee(), method)) {
      return false;
    }
    repeatOrCall((Value.Invoke) call(call), line);
    return true;
  }

  /** By now the object may be in a state that has another method of this name. */
  private void repeatOrCall(Value.Invoke invoke, int line) {
    Builder code = lowering.code;
    Local found = code.declare(new Local("method", Rep.CODE, false), invoke.code(), line);
    List<Value> arguments =
        invoke.arguments().stream().map(argument -> code.atom(argument, line)).toList();
    code.emit(
        new Statement.If(
            Intrinsic.REPEATS.of(
                new Value.Read(found), new Value.Running(), code.read(code.current().self)),
            code.collect(() -> jump(arguments, line)),
            List.of(),
            line));
    code.emit(
        new Statement.Return(
            new Value.Invoke(new Value.Read(found), invoke.self(), arguments), line));
  }

  /**
   * Any object has {@code ==}, {@code !=} and {@code +} with a string, so they are no plain calls.
   */
  @SuppressWarnings("ReferenceEquality") // Nodes are compared by identity.
  private boolean callsItself(Expr.Infix infix, Declaration.Method method) {
    String operator = infix.operator().text();
    return operator.equals(method.name().text())
        && method.signature().parameters().size() == 1
        && !List.of("==", "!=", "+").contains(operator)
        && lowering.resolution.binding(Expr.withoutCasts(infix.left())) instanceof Binding.This self
        && self.receiver() instanceof Receiver.Self receiver
        && receiver.method() == method;
  }

  @SuppressWarnings("ReferenceEquality") // Nodes are compared by identity.
  private boolean isOnOwnReceiver(Expr callee, Declaration.Method method) {
    Receiver receiver = null;
    String name = "";
    if (lowering.resolution.binding(callee) instanceof Binding.Member member) {
      receiver = member.receiver();
      name = member.name();
    } else if (callee instanceof Expr.Select select
        && lowering.resolution.binding(Expr.withoutCasts(select.receiver()))
            instanceof Binding.This self) {
      receiver = self.receiver();
      name = select.name().text();
    }
    return receiver instanceof Receiver.Self self
        && self.method() == method
        && name.equals(method.name().text());
  }

  /**
   * No argument reads the incoming parameters, only their copies, so they can be assigned in turn.
   */
  private void jump(List<Value> arguments, int line) {
    Builder.Draft routine = lowering.code.current();
    routine.loops = true;
    for (int i = 0; i < arguments.size(); i++) {
      lowering.code.emit(new Statement.Assign(routine.incoming.get(i), arguments.get(i), line));
    }
    lowering.code.emit(new Statement.Continue());
  }
}
