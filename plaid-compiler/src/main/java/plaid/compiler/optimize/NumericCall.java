package plaid.compiler.optimize;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import plaid.compiler.ir.Value;

/**
 * A call of one of the library's or the JDK's numeric functions, which can be tried on unboxed
 * numbers just as an operator can.
 *
 * @param imported the function, if another may have been linked in its place
 */
record NumericCall(Sort sort, List<Value> operands, @Nullable Value imported) {
  /** What it computes. */
  enum Sort {
    MIN,
    MAX,
    ABS,
    SQRT,
    AS_FLOAT
  }

  private static final Map<String, Sort> FUNCTIONS =
      Map.of(
          "plaid.lang.math.min/2",
          Sort.MIN,
          "plaid.lang.math.max/2",
          Sort.MAX,
          "plaid.lang.math.abs/1",
          Sort.ABS,
          "java.lang.Math.sqrt/1",
          Sort.SQRT);
  private static final Map<String, Sort> METHODS =
      Map.of("abs", Sort.ABS, "asFloat64", Sort.AS_FLOAT);

  static @Nullable NumericCall of(Value value) {
    if (!(value instanceof Value.Invoke call)) {
      return null;
    }
    List<Value> operands = call.arguments();
    Sort sort = null;
    Value imported = null;
    if (call.code() instanceof Value.Operation function
        && function.operands().get(0) instanceof Value.GlobalRead callee) {
      sort = FUNCTIONS.get(callee.declaration().qualifiedName() + "/" + operands.size());
      imported = callee.imported() ? callee : null;
    } else if (call.code() instanceof Value.MethodLookup method
        && method.argumentTypes().isEmpty()) {
      if (call.self() instanceof Value.ClassRead owner) {
        sort = FUNCTIONS.get(owner.binaryName() + "." + method.name() + "/" + operands.size());
      } else if (operands.isEmpty()) {
        sort = METHODS.get(method.name());
        operands = List.of(call.self());
      }
    }
    return sort != null && operands.stream().allMatch(Arithmetic::isRepeatable)
        ? new NumericCall(sort, operands, imported)
        : null;
  }

  boolean yieldsFloat() {
    return sort == Sort.SQRT || sort == Sort.AS_FLOAT;
  }
}
