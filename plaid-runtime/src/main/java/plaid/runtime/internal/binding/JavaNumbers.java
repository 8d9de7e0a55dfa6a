package plaid.runtime.internal.binding;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import plaid.runtime.ArgumentException;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Rational;

/** Converts between Plaid's three kinds of number and Java's many, never by truncation. */
final class JavaNumbers {
  private JavaNumbers() {}

  static Object toPlaid(Number number) {
    if (number instanceof Integer || number instanceof Short || number instanceof Byte) {
      return number.longValue();
    } else if (number instanceof Float) {
      return number.doubleValue();
    } else if (number instanceof BigInteger big && big.bitLength() < Long.SIZE) {
      return big.longValue();
    }
    return number;
  }

  static Object smallestBox(Long integer) {
    if (fitsInt(integer)) {
      return integer.intValue();
    }
    return integer;
  }

  static boolean fitsInt(long integer) {
    return integer == (int) integer;
  }

  /** The commonest conversion, without a box. */
  static int toInt(Object value) {
    if (value instanceof Long integer && fitsInt(integer)) {
      return integer.intValue();
    }
    throw value instanceof Long || value instanceof BigInteger
        ? outOfRange(value, int.class, Integer.MIN_VALUE, Integer.MAX_VALUE)
        : CallErrors.mismatch(value, int.class);
  }

  /** Null if this kind of number never converts to the type. */
  static @Nullable Object toJava(Number number, Class<?> type) {
    Class<?> box = Primitives.box(type);
    boolean integer = number instanceof Long || number instanceof BigInteger;
    if (integer || number instanceof Double || number instanceof Rational) {
      if (box == Double.class) {
        return number instanceof Double ? number : finite(number, number.doubleValue(), type);
      } else if (box == Float.class) {
        return finite(number, number.floatValue(), type);
      }
    }
    if (integer) {
      return integerToJava(number, type, box);
    }
    return type.isInstance(number) ? number : null;
  }

  /** Whether some instance of a box other than the value's own class converts to the value. */
  static boolean couldHaveBeen(Object value, Class<?> box) {
    if (value instanceof Long integer) {
      long n = integer;
      return box == BigInteger.class
          || (box == Integer.class && n == (int) n)
          || (box == Short.class && n == (short) n)
          || (box == Byte.class && n == (byte) n);
    }
    return box == Float.class
        && value instanceof Double real
        && Double.compare(real, real.floatValue()) == 0;
  }

  private static @Nullable Object integerToJava(Number integer, Class<?> type, Class<?> box) {
    if (box == Integer.class) {
      return (int) within(integer, type, Integer.MIN_VALUE, Integer.MAX_VALUE);
    } else if (box == Long.class) {
      return within(integer, type, Long.MIN_VALUE, Long.MAX_VALUE);
    } else if (box == Short.class) {
      return (short) within(integer, type, Short.MIN_VALUE, Short.MAX_VALUE);
    } else if (box == Byte.class) {
      return (byte) within(integer, type, Byte.MIN_VALUE, Byte.MAX_VALUE);
    } else if (box == Character.class) {
      return (char) within(integer, type, Character.MIN_VALUE, Character.MAX_VALUE);
    } else if (box == BigInteger.class) {
      return toBig(integer);
    } else if (!type.isInstance(integer)) {
      return box == BigDecimal.class ? new BigDecimal(toBig(integer)) : null;
    }
    return integer instanceof Long small ? smallestBox(small) : integer;
  }

  private static BigInteger toBig(Number integer) {
    return integer instanceof BigInteger big ? big : BigInteger.valueOf(integer.longValue());
  }

  private static long within(Number integer, Class<?> type, long least, long greatest) {
    if (integer instanceof Long small && small >= least && small <= greatest) {
      return small;
    }
    throw outOfRange(integer, type, least, greatest);
  }

  /** Floating point may round, but a finite number must not turn into an infinity. */
  private static Number finite(Number original, Number rounded, Class<?> type) {
    boolean wasInfinite = original instanceof Double real && real.isInfinite();
    if (Double.isInfinite(rounded.doubleValue()) && !wasInfinite) {
      String greatest = rounded instanceof Float ? "" + Float.MAX_VALUE : "" + Double.MAX_VALUE;
      throw outOfRange(original, type, "-" + greatest, greatest);
    }
    return rounded;
  }

  private static ArgumentException outOfRange(
      Object value, Class<?> type, Object least, Object greatest) {
    return new ArgumentException(
        Descriptions.of(value)
            + " is out of range for a Java "
            + type.getSimpleName()
            + "\nuse a value from "
            + least
            + " to "
            + greatest);
  }
}
