package plaid.runtime.internal;

import org.jspecify.annotations.Nullable;
import plaid.runtime.ArgumentException;
import plaid.runtime.internal.binding.JavaValues;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Numbers;
import plaid.runtime.internal.value.Text;

/** The general meaning of Java's operators: built in for built-in values, and otherwise a call. */
enum Operator {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  REMAINDER("%"),
  AND("&"),
  OR("|"),
  XOR("^"),
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>"),
  SHIFT_RIGHT_UNSIGNED(">>>"),
  LESS("<"),
  LESS_OR_EQUAL("<="),
  GREATER(">"),
  GREATER_OR_EQUAL(">="),
  EQUAL("=="),
  NOT_EQUAL("!="),
  AND_ALSO("&&"),
  OR_ELSE("||"),
  NEGATE(Member.methodName("-", 0)),
  PLUS(Member.methodName("+", 0)),
  NOT(Member.methodName("!", 0)),
  COMPLEMENT(Member.methodName("~", 0));

  @SuppressWarnings("ImmutableEnumChecker") // Only its cache changes.
  private final Site site;

  Operator(String name) {
    this.site = Site.of(name);
  }

  Object send(Object receiver) {
    return Dispatch.method(receiver, site).call0(receiver);
  }

  /** Small enough to inline, so that the commonest uses of strings skip the general rules. */
  Object apply(Object a, Object b) {
    if (a instanceof String text) {
      if (this == EQUAL) {
        return text.equals(b);
      } else if (this == ADD) {
        return concatenate(text, b);
      }
    }
    return applyInGeneral(a, b);
  }

  /** The JIT joins a string and an int in one allocation, but not a string and a long. */
  private static String concatenate(String text, Object value) {
    return value instanceof Long n && n == n.intValue()
        ? text + n.intValue()
        : text.concat(Text.of(value));
  }

  private Object applyInGeneral(Object a, Object b) {
    Object result = a instanceof Instance object ? onObject(object, b) : onValue(a, b);
    return result != null ? result : Dispatch.method(a, site).call1(a, b);
  }

  /** What an object that does not define the operator does instead, if anything. */
  private @Nullable Object onObject(Instance a, Object b) {
    boolean hasDefault = this == EQUAL || this == NOT_EQUAL || (this == ADD && b instanceof String);
    if (!hasDefault || a.shape.defines(site)) {
      return null;
    }
    return switch (this) {
      case EQUAL -> a == b;
      case NOT_EQUAL -> !Ops.isEqual(a, b);
      default -> Text.of(a) + b;
    };
  }

  private @Nullable Object onValue(Object a, Object b) {
    if (this == EQUAL) {
      return areEqual(a, b);
    } else if (this == ADD && (a instanceof String || b instanceof String)) {
      return Text.of(a).concat(Text.of(b));
    } else if (Numbers.isNumber(a)) {
      return onNumber(a, b);
    } else if (a instanceof String text && isOrdering()) {
      if (!(b instanceof String other)) {
        throw mismatch(a, b, "a String");
      }
      return onNumber((long) text.compareTo(other), 0L);
    } else if (a instanceof Boolean x && (this == AND || this == OR || this == XOR)) {
      if (!(b instanceof Boolean y)) {
        throw mismatch(a, b, "a Boolean");
      }
      return this == AND ? x && y : this == OR ? x || y : x ^ y;
    }
    return null;
  }

  private static boolean areEqual(Object a, Object b) {
    if (Numbers.isNumber(a)) {
      return Numbers.isNumber(b) && Numbers.equal(a, b);
    }
    return a == b
        || a.equals(b instanceof Instance && !(a instanceof String) ? JavaValues.toJava(b) : b);
  }

  private boolean isOrdering() {
    return this == LESS || this == LESS_OR_EQUAL || this == GREATER || this == GREATER_OR_EQUAL;
  }

  private @Nullable Object onNumber(Object a, Object b) {
    boolean bitwise = compareTo(AND) >= 0 && compareTo(SHIFT_RIGHT_UNSIGNED) <= 0;
    if (this == AND_ALSO || this == OR_ELSE || (bitwise && !Numbers.isInteger(a))) {
      return null;
    } else if (bitwise ? !Numbers.isInteger(b) : !Numbers.isNumber(b)) {
      throw mismatch(a, b, bitwise ? "an Integer" : "a number");
    }
    return switch (this) {
      case ADD -> Numbers.add(a, b);
      case SUBTRACT -> Numbers.subtract(a, b);
      case MULTIPLY -> Numbers.multiply(a, b);
      case DIVIDE -> Numbers.divide(a, b);
      case REMAINDER -> Numbers.remainder(a, b);
      case AND -> Numbers.and(a, b);
      case OR -> Numbers.or(a, b);
      case XOR -> Numbers.xor(a, b);
      case SHIFT_LEFT -> Numbers.shiftLeft(a, b);
      case SHIFT_RIGHT -> Numbers.shiftRight(a, b);
      case SHIFT_RIGHT_UNSIGNED -> Numbers.shiftRightUnsigned(a, b);
      case LESS -> Numbers.less(a, b);
      case LESS_OR_EQUAL -> Numbers.lessOrEqual(a, b);
      case GREATER -> Numbers.less(b, a);
      case GREATER_OR_EQUAL -> Numbers.lessOrEqual(b, a);
      default -> null;
    };
  }

  private ArgumentException mismatch(Object a, Object b, String wanted) {
    return new ArgumentException(
        site.name()
            + " on "
            + Descriptions.of(a)
            + " needs "
            + wanted
            + " on its right, but got "
            + Descriptions.of(b));
  }
}
