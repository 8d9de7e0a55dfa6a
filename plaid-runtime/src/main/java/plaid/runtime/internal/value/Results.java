package plaid.runtime.internal.value;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets a method return a number unboxed. A result that is no such number is parked for the thread,
 * and the caller, which is given the least long or NaN, collects it at once.
 */
public final class Results {
  private static final ThreadLocal<@Nullable Object> PARKED = new ThreadLocal<>();

  private Results() {}

  public static long send(long bits, Object boxed) {
    if (bits == Long.MIN_VALUE) {
      PARKED.set(boxed);
    }
    return bits;
  }

  public static double send(double bits, Object boxed) {
    if (Double.isNaN(bits)) {
      PARKED.set(boxed);
    }
    return bits;
  }

  static long sendAsLong(Object result) {
    return send(result instanceof Long number ? number : Long.MIN_VALUE, result);
  }

  static double sendAsDouble(Object result) {
    return send(result instanceof Double number ? number : Double.NaN, result);
  }

  public static Object receive(long bits) {
    return bits != Long.MIN_VALUE ? Boxes.of(bits) : parked();
  }

  public static Object receive(double bits) {
    return !Double.isNaN(bits) ? (Object) bits : parked();
  }

  public static void discard(long bits) {
    if (bits == Long.MIN_VALUE) {
      PARKED.set(null);
    }
  }

  public static void discard(double bits) {
    if (Double.isNaN(bits)) {
      PARKED.set(null);
    }
  }

  public static Object parked() {
    Object result = Objects.requireNonNull(PARKED.get());
    PARKED.set(null);
    return result;
  }
}
