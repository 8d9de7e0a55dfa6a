package plaid.runtime.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import plaid.runtime.MissingMemberException;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.Privates;
import plaid.runtime.internal.value.Boxes;

/**
 * A number in a slot, which assignments overwrite in place instead of allocating. A box belongs to
 * its one slot, and is never a Plaid value.
 */
abstract sealed class NumberBox {
  private static final Map<String, Kind> EXPECTED = new ConcurrentHashMap<>();

  /** The two kinds of box. */
  enum Kind {
    LONG,
    DOUBLE
  }

  /**
   * Notes that code assigns numbers to a field of this name. Such a {@code var} then starts in a
   * box, so that the code always finds one. It affects nothing but speed.
   */
  static void expect(String name, Kind kind) {
    EXPECTED.putIfAbsent(Privates.nameOf(name), kind);
  }

  /** The box that a member's first value should go into, if any. */
  static @Nullable Kind expectedBy(Member member) {
    return member.kind() == Member.Kind.VAR ? EXPECTED.get(Privates.nameOf(member.name())) : null;
  }

  static @Nullable Object boxLong(@Nullable Object value) {
    return value instanceof Long number ? new OfLong(number) : value;
  }

  static @Nullable Object boxDouble(@Nullable Object value) {
    return value instanceof Double number ? new OfDouble(number) : value;
  }

  /** The Plaid value that a slot's contents stand for. */
  static Object open(Object stored) {
    if (stored instanceof OfLong box) {
      return Boxes.of(box.number);
    }
    return stored instanceof OfDouble box ? (Object) box.number : stored;
  }

  /** Whether a slot's contents are the Plaid value itself. */
  static boolean isValue(@Nullable Object stored) {
    return stored != null && !(stored instanceof NumberBox);
  }

  /**
   * The value of a concrete field, whose slot is empty only while another thread changes the state.
   */
  static Object read(@Nullable Object stored) {
    if (stored == null) {
      throw new MissingMemberException(
          "a field was read while another thread changed the object's state");
    }
    return open(stored);
  }

  static long peekLong(@Nullable Object stored) {
    return stored instanceof OfLong box ? box.number : Ints.of(stored);
  }

  static double peekDouble(@Nullable Object stored) {
    return stored instanceof OfDouble box ? box.number : Floats.of(stored);
  }

  /** Assigns in place, if the slot has a box of the right kind. */
  static boolean overwrite(@Nullable Object stored, long bits) {
    if (bits != Ints.NONE && stored instanceof OfLong box) {
      box.number = bits;
      return true;
    }
    return false;
  }

  static boolean overwrite(@Nullable Object stored, double bits) {
    if (!Double.isNaN(bits) && stored instanceof OfDouble box) {
      box.number = bits;
      return true;
    }
    return false;
  }

  /** What to put in a slot for a pair. */
  static Object ofLong(long bits, Object boxed) {
    return bits != Ints.NONE ? new OfLong(bits) : boxed;
  }

  static Object ofDouble(double bits, Object boxed) {
    return !Double.isNaN(bits) ? new OfDouble(bits) : boxed;
  }

  static final class OfLong extends NumberBox {
    long number;

    OfLong(long number) {
      this.number = number;
    }
  }

  static final class OfDouble extends NumberBox {
    double number;

    OfDouble(double number) {
      this.number = number;
    }
  }
}
