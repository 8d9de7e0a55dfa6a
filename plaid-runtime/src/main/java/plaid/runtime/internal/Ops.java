package plaid.runtime.internal;

import plaid.runtime.ArgumentException;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Numbers;
import plaid.runtime.internal.value.Unit;

/**
 * Java's operators, on Plaid values. Each tries machine integers and floats, and is small enough to
 * inline; {@link Operator} has the rest. The {@code is} forms serve conditions.
 */
public final class Ops {
  // Plaid's Booleans are Java's two canonical ones, and the JIT sees through a test of identity.
  private static final Object TRUE = true;
  private static final Object FALSE = false;

  private Ops() {}

  public static Object of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  /** A condition's value. */
  public static boolean test(Object condition) {
    if (isTrue(condition)) {
      return true;
    } else if (isFalse(condition)) {
      return false;
    }
    throw notBoolean(condition);
  }

  private static ArgumentException notBoolean(Object condition) {
    return new ArgumentException(
        "a condition must be a Boolean, but this is " + Descriptions.of(condition));
  }

  /** Whether {@code &&} can skip its right side. */
  public static boolean isFalse(Object value) {
    return value == FALSE;
  }

  /** Whether {@code ||} can skip its right side. */
  public static boolean isTrue(Object value) {
    return value == TRUE;
  }

  /** {@code a && b}, once it is known that {@code a} is not false. */
  public static Object andAlso(Object a, Object b) {
    return isTrue(a) ? b : Operator.AND_ALSO.apply(a, b);
  }

  /** {@code a || b}, once it is known that {@code a} is not true. */
  public static Object orElse(Object a, Object b) {
    return isFalse(a) ? b : Operator.OR_ELSE.apply(a, b);
  }

  public static Object add(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      long sum = x + y;
      if (((x ^ sum) & (y ^ sum)) >= 0) {
        return sum;
      }
    } else if (a instanceof Double x && b instanceof Double y) {
      return x + y;
    }
    return Operator.ADD.apply(a, b);
  }

  public static Object subtract(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      long difference = x - y;
      if (((x ^ y) & (x ^ difference)) >= 0) {
        return difference;
      }
    } else if (a instanceof Double x && b instanceof Double y) {
      return x - y;
    }
    return Operator.SUBTRACT.apply(a, b);
  }

  public static Object multiply(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      long product = x * y;
      if (Math.multiplyHigh(x, y) == product >> 63) {
        return product;
      }
    } else if (a instanceof Double x && b instanceof Double y) {
      return x * y;
    }
    return Operator.MULTIPLY.apply(a, b);
  }

  public static Object divide(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y && y > 0) {
      return x / y;
    } else if (a instanceof Double x && b instanceof Double y) {
      return x / y;
    }
    return Operator.DIVIDE.apply(a, b);
  }

  public static Object remainder(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y && y != 0) {
      return x % y;
    }
    return Operator.REMAINDER.apply(a, b);
  }

  public static Object and(Object a, Object b) {
    return a instanceof Long x && b instanceof Long y ? (Object) (x & y) : Operator.AND.apply(a, b);
  }

  public static Object or(Object a, Object b) {
    return a instanceof Long x && b instanceof Long y ? (Object) (x | y) : Operator.OR.apply(a, b);
  }

  public static Object xor(Object a, Object b) {
    return a instanceof Long x && b instanceof Long y ? (Object) (x ^ y) : Operator.XOR.apply(a, b);
  }

  public static Object shiftLeft(Object a, Object b) {
    if (a instanceof Long x
        && b instanceof Long y
        && y >= 0
        && y < Long.SIZE
        && (x << y) >> y == x) {
      return x << y;
    }
    return Operator.SHIFT_LEFT.apply(a, b);
  }

  public static Object shiftRight(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y && y >= 0 && y < Long.SIZE) {
      return x >> y;
    }
    return Operator.SHIFT_RIGHT.apply(a, b);
  }

  public static Object shiftRightUnsigned(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y && y > 0 && y < Long.SIZE) {
      return x >>> y;
    }
    return Operator.SHIFT_RIGHT_UNSIGNED.apply(a, b);
  }

  public static Object less(Object a, Object b) {
    return a instanceof Instance ? Operator.LESS.apply(a, b) : of(isLess(a, b));
  }

  public static boolean isLess(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return x < y;
    }
    return (a instanceof Double x && b instanceof Double y)
        ? x < y
        : test(Operator.LESS.apply(a, b));
  }

  public static Object lessOrEqual(Object a, Object b) {
    return a instanceof Instance ? Operator.LESS_OR_EQUAL.apply(a, b) : of(isLessOrEqual(a, b));
  }

  public static boolean isLessOrEqual(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return x <= y;
    }
    return (a instanceof Double x && b instanceof Double y)
        ? x <= y
        : test(Operator.LESS_OR_EQUAL.apply(a, b));
  }

  public static Object greater(Object a, Object b) {
    return a instanceof Instance ? Operator.GREATER.apply(a, b) : of(isGreater(a, b));
  }

  public static boolean isGreater(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return x > y;
    }
    return (a instanceof Double x && b instanceof Double y)
        ? x > y
        : test(Operator.GREATER.apply(a, b));
  }

  public static Object greaterOrEqual(Object a, Object b) {
    return a instanceof Instance
        ? Operator.GREATER_OR_EQUAL.apply(a, b)
        : of(isGreaterOrEqual(a, b));
  }

  public static boolean isGreaterOrEqual(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return x >= y;
    }
    return (a instanceof Double x && b instanceof Double y)
        ? x >= y
        : test(Operator.GREATER_OR_EQUAL.apply(a, b));
  }

  public static Object equal(Object a, Object b) {
    return hasOwnEquality(a) ? Operator.EQUAL.apply(a, b) : isEqual(a, b) ? TRUE : FALSE;
  }

  public static boolean isEqual(Object a, Object b) {
    if (a instanceof Instance object ? object.shape.comparesByIdentity : a == Unit.VALUE) {
      return a == b;
    } else if (a instanceof Long x && b instanceof Long y) {
      return x.longValue() == y.longValue();
    }
    return test(Operator.EQUAL.apply(a, b));
  }

  public static Object notEqual(Object a, Object b) {
    return hasOwnEquality(a) ? Operator.NOT_EQUAL.apply(a, b) : isEqual(a, b) ? FALSE : TRUE;
  }

  public static boolean isNotEqual(Object a, Object b) {
    return hasOwnEquality(a) ? test(Operator.NOT_EQUAL.apply(a, b)) : !isEqual(a, b);
  }

  private static boolean hasOwnEquality(Object a) {
    return a instanceof Instance object && !object.shape.comparesByIdentity;
  }

  public static Object negate(Object a) {
    if (a instanceof Double x) {
      return -x;
    }
    return Numbers.isNumber(a) ? Numbers.negate(a) : Operator.NEGATE.send(a);
  }

  public static Object plus(Object a) {
    return Numbers.isNumber(a) ? a : Operator.PLUS.send(a);
  }

  public static Object not(Object a) {
    return isTrue(a) ? FALSE : isFalse(a) ? TRUE : Operator.NOT.send(a);
  }

  public static Object complement(Object a) {
    return Numbers.isInteger(a) ? Numbers.not(a) : Operator.COMPLEMENT.send(a);
  }
}
