package plaid.compiler.lower;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import plaid.compiler.ir.Intrinsic;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Value;
import plaid.compiler.resolve.Binding;
import plaid.compiler.resolve.Resolution;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.Name;
import plaid.runtime.internal.value.Numbers;
import plaid.runtime.internal.value.Unit;

/**
 * Lowers an expression for its value. What branches or loops is left to {@link ControlLowering}.
 */
final class ExpressionLowering {
  private static final Map<String, Intrinsic> INFIX =
      Map.ofEntries(
          Map.entry("+", Intrinsic.ADD),
          Map.entry("-", Intrinsic.SUBTRACT),
          Map.entry("*", Intrinsic.MULTIPLY),
          Map.entry("/", Intrinsic.DIVIDE),
          Map.entry("%", Intrinsic.REMAINDER),
          Map.entry("&", Intrinsic.AND),
          Map.entry("|", Intrinsic.OR),
          Map.entry("^", Intrinsic.XOR),
          Map.entry("<<", Intrinsic.SHIFT_LEFT),
          Map.entry(">>", Intrinsic.SHIFT_RIGHT),
          Map.entry(">>>", Intrinsic.SHIFT_RIGHT_UNSIGNED),
          Map.entry("<", Intrinsic.LESS),
          Map.entry("<=", Intrinsic.LESS_OR_EQUAL),
          Map.entry(">", Intrinsic.GREATER),
          Map.entry(">=", Intrinsic.GREATER_OR_EQUAL),
          Map.entry("==", Intrinsic.EQUAL),
          Map.entry("!=", Intrinsic.NOT_EQUAL));
  private static final Map<String, Intrinsic> PREFIX =
      Map.of(
          "-",
          Intrinsic.NEGATE,
          "+",
          Intrinsic.PLUS,
          "!",
          Intrinsic.NOT,
          "~",
          Intrinsic.COMPLEMENT);
  private static final Map<Intrinsic, Intrinsic> AS_CONDITION =
      Map.of(
          Intrinsic.LESS, Intrinsic.IS_LESS,
          Intrinsic.LESS_OR_EQUAL, Intrinsic.IS_LESS_OR_EQUAL,
          Intrinsic.GREATER, Intrinsic.IS_GREATER,
          Intrinsic.GREATER_OR_EQUAL, Intrinsic.IS_GREATER_OR_EQUAL,
          Intrinsic.EQUAL, Intrinsic.IS_EQUAL,
          Intrinsic.NOT_EQUAL, Intrinsic.IS_NOT_EQUAL);
  private static final Map<String, Object> LIBRARY_CONSTANTS =
      Map.of("true", true, "false", false, "unit", Unit.VALUE);

  private final Lowering lowering;

  ExpressionLowering(Lowering lowering) {
    this.lowering = lowering;
  }

  Value value(Expr written) {
    Expr expression = Expr.withoutCasts(written);
    Value constant = constant(expression);
    Binding binding = lowering.resolution.binding(expression);
    int line = Lowering.line(expression);
    if (constant != null) {
      return constant;
    } else if (binding != null) {
      return lowering.names.read(binding, line);
    } else if (lowering.control.handles(expression)) {
      return lowering.control.value(expression);
    } else if (expression instanceof Expr.Select select) {
      return new Value.MemberRead(atom(select.receiver()), lowering.resolution.memberName(select));
    } else if (expression instanceof Expr.Call call) {
      return lowering.calls.call(call);
    } else if (expression instanceof Expr.Infix infix) {
      return infix(infix, line);
    } else if (expression instanceof Expr.Prefix prefix) {
      return new Value.Operation(
          Objects.requireNonNull(PREFIX.get(prefix.operator().text())),
          values(List.of(prefix.operand()), line));
    } else if (expression instanceof Expr.Assign assign) {
      return assign(assign, line);
    } else if (expression instanceof Expr.Tuple tuple) {
      List<Value> elements = values(tuple.elements(), line);
      return elements.size() == 2
          ? new Value.Operation(Intrinsic.PAIR, elements)
          : Intrinsic.TUPLE.of(new Value.Array(elements));
    } else if (expression instanceof Expr.Fn fn) {
      return lowering.calls.lambda(fn, null);
    } else if (expression instanceof Expr.Freeze freeze) {
      return new Value.Operation(Intrinsic.FREEZE, values(List.of(freeze.operand()), line));
    } else if (expression instanceof Expr.New creation) {
      return lowering.states.create(creation);
    } else if (expression instanceof Expr.Change change) {
      return lowering.states.change(change);
    }
    return lowering.states.firstClass(((Expr.StateValue) expression).state());
  }

  /** A literal, perhaps negated, or {@code true}, {@code false} or {@code unit}. */
  @Nullable Value constant(Expr expression) {
    Object value =
        LIBRARY_CONSTANTS.get(Resolution.libraryName(lowering.resolution.binding(expression)));
    if (expression instanceof Expr.Literal literal) {
      value = literal.value();
    } else if (expression instanceof Expr.Prefix prefix
        && prefix.operator().text().equals("-")
        && prefix.operand() instanceof Expr.Literal literal
        && Numbers.isNumber(literal.value())) {
      value = Numbers.negate(literal.value());
    }
    return value == null ? null : new Value.Constant(value);
  }

  /** An expression's value as a constant or a variable. */
  Value atom(Expr expression) {
    return lowering.code.atom(value(expression), Lowering.line(expression));
  }

  /** An expression's value, evaluated now. */
  Value stable(Expr expression) {
    return lowering.code.stable(value(expression), Lowering.line(expression));
  }

  List<Value> values(List<Expr> expressions, int line) {
    Builder.Operands operands = lowering.code.operands(line);
    expressions.forEach(
        expression -> operands.add(Lowering.line(expression), () -> value(expression)));
    return operands.values();
  }

  /** An expression's value as a Java boolean. */
  Value condition(Expr expression) {
    Value value = value(expression);
    if (value instanceof Value.Operation operation
        && AS_CONDITION.containsKey(operation.intrinsic())) {
      return new Value.Operation(AS_CONDITION.get(operation.intrinsic()), operation.operands());
    }
    return Intrinsic.TEST.of(value);
  }

  private Value infix(Expr.Infix infix, int line) {
    String operator = infix.operator().text();
    Intrinsic intrinsic = INFIX.get(operator);
    if (intrinsic != null) {
      return new Value.Operation(
          intrinsic,
          operand(operand(lowering.code.operands(line), infix.left()), infix.right()).values());
    } else if (operator.equals("&&")) {
      return shortCircuit(infix, Intrinsic.IS_FALSE, Intrinsic.AND_ALSO, line);
    } else if (operator.equals("||")) {
      return shortCircuit(infix, Intrinsic.IS_TRUE, Intrinsic.OR_ELSE, line);
    }
    return lowering.calls.send(() -> atom(infix.left()), operator, List.of(infix.right()), line);
  }

  private Builder.Operands operand(Builder.Operands operands, Expr expression) {
    int line = Lowering.line(expression);
    return operands.add(line, () -> lowering.code.apart(value(expression), line));
  }

  private Value shortCircuit(Expr.Infix infix, Intrinsic decides, Intrinsic combine, int line) {
    Builder code = lowering.code;
    Local result =
        code.declare(
            new Local("result", Rep.OBJECT, false),
            value(infix.left()),
            Lowering.line(infix.left()));
    Value left = code.read(result);
    List<Statement> rest =
        code.collect(
            () ->
                code.assign(
                    result, combine.of(left, values(List.of(infix.right()), line).get(0)), line));
    code.emit(new Statement.If(new Value.Not(decides.of(left)), rest, List.of(), line));
    return left;
  }

  private Value assign(Expr.Assign assign, int line) {
    Binding binding = lowering.resolution.binding(assign.target());
    if (binding != null) {
      return lowering.names.write(
          binding, assigned(assign, () -> lowering.names.read(binding, line), line), line);
    }
    Expr.Select select = (Expr.Select) assign.target();
    String name = lowering.resolution.memberName(select);
    Value receiver = stable(select.receiver());
    return lowering.names.writeMember(
        receiver, name, assigned(assign, () -> new Value.MemberRead(receiver, name), line), line);
  }

  /**
   * What an assignment stores: its right side, combined with the old value if it has an operator.
   */
  private Value assigned(Expr.Assign assign, Supplier<Value> old, int line) {
    Name operator = assign.operator();
    if (operator == null) {
      return values(List.of(assign.value()), line).get(0);
    }
    Builder.Operands operands =
        operand(lowering.code.operands(line).add(line, old), assign.value());
    return new Value.Operation(
        Objects.requireNonNull(INFIX.get(operator.text())), operands.values());
  }
}
