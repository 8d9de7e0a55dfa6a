package plaid.compiler.optimize;

import java.util.Map;
import java.util.Set;
import plaid.compiler.ir.Intrinsic;
import plaid.compiler.ir.Value;

/** Which intrinsics are arithmetic, and what each is on unboxed numbers. */
final class Arithmetic {
  static final Map<Intrinsic, String> ON_FLOATS =
      Map.of(
          Intrinsic.ADD,
          "+",
          Intrinsic.SUBTRACT,
          "-",
          Intrinsic.MULTIPLY,
          "*",
          Intrinsic.DIVIDE,
          "/",
          Intrinsic.REMAINDER,
          "%",
          Intrinsic.NEGATE,
          "-");

  static final Set<Intrinsic> ON_INTEGERS_ONLY =
      Set.of(
          Intrinsic.AND,
          Intrinsic.OR,
          Intrinsic.XOR,
          Intrinsic.SHIFT_LEFT,
          Intrinsic.SHIFT_RIGHT,
          Intrinsic.SHIFT_RIGHT_UNSIGNED,
          Intrinsic.COMPLEMENT);

  static final Map<Intrinsic, String> COMPARISONS =
      Map.ofEntries(
          Map.entry(Intrinsic.LESS, "<"),
          Map.entry(Intrinsic.IS_LESS, "<"),
          Map.entry(Intrinsic.LESS_OR_EQUAL, "<="),
          Map.entry(Intrinsic.IS_LESS_OR_EQUAL, "<="),
          Map.entry(Intrinsic.GREATER, ">"),
          Map.entry(Intrinsic.IS_GREATER, ">"),
          Map.entry(Intrinsic.GREATER_OR_EQUAL, ">="),
          Map.entry(Intrinsic.IS_GREATER_OR_EQUAL, ">="),
          Map.entry(Intrinsic.EQUAL, "=="),
          Map.entry(Intrinsic.IS_EQUAL, "=="),
          Map.entry(Intrinsic.NOT_EQUAL, "!="),
          Map.entry(Intrinsic.IS_NOT_EQUAL, "!="));

  private Arithmetic() {}

  static boolean isOperation(Value value) {
    return value instanceof Value.Operation operation
        && (ON_FLOATS.containsKey(operation.intrinsic())
            || ON_INTEGERS_ONLY.contains(operation.intrinsic()));
  }

  static boolean isComparison(Value value) {
    return value instanceof Value.Operation operation
        && COMPARISONS.containsKey(operation.intrinsic());
  }

  /** Whether a value can be tried on unboxed numbers with no effect, and so be evaluated again. */
  static boolean isRepeatable(Value value) {
    if (NumericCall.of(value) != null) {
      return true;
    } else if (isOperation(value)) {
      return value.operands().stream().allMatch(Arithmetic::isRepeatable);
    }
    return value instanceof Value.Constant
        || value instanceof Value.Read
        || value instanceof Value.MemberRead
        || value instanceof Value.GlobalRead;
  }
}
