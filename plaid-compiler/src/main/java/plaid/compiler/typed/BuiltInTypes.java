package plaid.compiler.typed;

import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.compiler.resolve.Resolution;
import plaid.compiler.syntax.Expr;
import plaid.compiler.typed.Ty.Basic;

/** The types of built-in values, and of their operators and methods. */
final class BuiltInTypes {
  private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "%");
  private static final Set<String> ORDERING = Set.of("<", "<=", ">", ">=");
  private static final Set<String> BITWISE = Set.of("&", "|", "^", "<<", ">>", ">>>");
  private static final Set<String> LOGICAL = Set.of("&", "|", "^", "&&", "||");

  private BuiltInTypes() {}

  /** The type that a state of {@code plaid.lang} stands for, if it is covered. */
  static @Nullable Ty named(String name) {
    for (Basic basic : Basic.values()) {
      if (basic.title.equals(name)) {
        return basic;
      }
    }
    return switch (name) {
      case "True", "False" -> Basic.BOOLEAN;
      case "Object" -> Ty.Ref.ANY;
      default -> null;
    };
  }

  /** The type of a literal, {@code true}, {@code false} or {@code unit}; of all else, nothing. */
  static Ty ofConstant(Expr expression, Resolution resolution) {
    if (expression instanceof Expr.Literal literal) {
      return literal.value() instanceof String
          ? Basic.STRING
          : literal.value() instanceof Double ? Basic.FLOAT : Basic.INTEGER;
    } else if (expression instanceof Expr.Prefix prefix
        && prefix.operand() instanceof Expr.Literal) {
      return ofConstant(prefix.operand(), resolution);
    }
    return switch (Resolution.libraryName(resolution.binding(expression))) {
      case "true", "false" -> Basic.BOOLEAN;
      case "unit" -> Basic.UNIT;
      default -> Ty.Ref.ANY;
    };
  }

  /** The result of an operator or a method, or null if there is none for these arguments. */
  static @Nullable Ty result(Basic receiver, String name, List<Ty> arguments) {
    if (arguments.size() == 1) {
      Ty right = arguments.get(0).isUnchecked() ? receiver : arguments.get(0);
      Ty result = right instanceof Basic basic ? infix(receiver, name, basic) : null;
      if (result != null) {
        return result.equals(Basic.BOOLEAN) || right.equals(arguments.get(0))
            ? result
            : arguments.get(0);
      }
    }
    Ty own = arguments.isEmpty() ? withoutArguments(receiver, name) : null;
    if (own != null || !(receiver.isNumber() || receiver == Basic.STRING)) {
      return own;
    }
    return ofJava(receiver.isNumber() ? Number.class : String.class, name, arguments.size());
  }

  /** Whether a number has such a method, though it has no type here. */
  static boolean isUncovered(Basic receiver, String name) {
    return (receiver == Basic.INTEGER && (name.equals("to") || name.equals("until")))
        || (receiver.isNumber() && name.equals("compareTo"))
        || (receiver == Basic.FLOAT && (name.equals("isNaN") || name.equals("isInfinite")));
  }

  private static @Nullable Ty infix(Basic left, String operator, Basic right) {
    boolean numbers = left.isNumber() && right.isNumber();
    if (numbers && ARITHMETIC.contains(operator)) {
      return left.compareTo(right) > 0 ? left : right;
    } else if (ORDERING.contains(operator)) {
      return numbers || (left == Basic.STRING && right == left) ? Basic.BOOLEAN : null;
    }
    boolean applies =
        (left == Basic.INTEGER && BITWISE.contains(operator))
            || (left == Basic.BOOLEAN && LOGICAL.contains(operator));
    return applies && left == right ? left : null;
  }

  private static @Nullable Ty withoutArguments(Basic receiver, String name) {
    if (!receiver.isNumber()) {
      return receiver == Basic.BOOLEAN && name.equals("!") ? receiver : null;
    }
    return switch (name) {
      case "-", "+", "abs" -> receiver;
      case "~" -> receiver == Basic.INTEGER ? receiver : null;
      case "asInteger" -> Basic.INTEGER;
      case "asRational" -> Basic.RATIONAL;
      case "asFloat64" -> Basic.FLOAT;
      default -> null;
    };
  }

  private static @Nullable Ty ofJava(Class<?> type, String name, int arity) {
    Set<Ty> results = new HashSet<>();
    for (Method method : type.getMethods()) {
      if (method.getName().equals(name)
          && !method.isBridge()
          && !java.lang.reflect.Modifier.isStatic(method.getModifiers())
          && (method.getParameterCount() == arity || method.isVarArgs())) {
        results.add(
            switch (method.getReturnType().getName()) {
              case "byte", "short", "int", "long" -> Basic.INTEGER;
              case "float", "double" -> Basic.FLOAT;
              case "boolean" -> Basic.BOOLEAN;
              case "char", "java.lang.String" -> Basic.STRING;
              default -> Ty.Special.DYN;
            });
      }
    }
    return results.size() > 1 ? Ty.Special.DYN : results.stream().findAny().orElse(null);
  }
}
