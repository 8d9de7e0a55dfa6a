package plaid.runtime.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets a method return a number unboxed. A result that is no such number is parked for the thread,
 * and the caller, which is given none, collects it at once.
 */
public final class Results {
  private static final ThreadLocal<@Nullable Object> PARKED = new ThreadLocal<>();

  private Results() {}

  public static long send(long bits, Object boxed) {
    if (!Ints.isValue(bits)) {
      PARKED.set(boxed);
    }
    return bits;
  }

  public static double send(double bits, Object boxed) {
    if (!Floats.isValue(bits)) {
      PARKED.set(boxed);
    }
    return bits;
  }

  public static Object receive(long bits) {
    return Ints.isValue(bits) ? (Object) bits : parked();
  }

  public static Object receive(double bits) {
    return Floats.isValue(bits) ? (Object) bits : parked();
  }

  public static Object parked() {
    Object result = Objects.requireNonNull(PARKED.get());
    PARKED.set(null);
    return result;
  }
}
