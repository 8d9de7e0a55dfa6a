package plaid.runtime.internal;

import org.jspecify.annotations.Nullable;
import plaid.runtime.MissingMemberException;
import plaid.runtime.internal.value.Boxes;

/**
 * A number in a slot, which assignments overwrite in place instead of allocating. A box belongs to
 * its one slot, and is never a Plaid value.
 */
abstract sealed class NumberBox {

  /** The Plaid value that a slot's contents stand for. */
  static Object open(Object stored) {
    if (stored instanceof OfLong box) {
      return Boxes.of(box.number);
    }
    return stored instanceof OfDouble box ? (Object) box.number : stored;
  }

  /** The value of a concrete field that is unlikely to be a box. */
  static Object read(@Nullable Object stored) {
    return stored == null || stored instanceof NumberBox ? readNumber(stored) : stored;
  }

  /**
   * The value of a concrete field, whose slot is empty only while another thread changes the state.
   */
  static Object readNumber(@Nullable Object stored) {
    if (stored == null) {
      throw new MissingMemberException(
          "a field was read while another thread changed the object's state");
    }
    return open(stored);
  }

  static long peekLong(@Nullable Object stored) {
    return stored instanceof OfLong box
        ? box.number
        : stored instanceof Long number ? number : Ints.NONE;
  }

  static double peekDouble(@Nullable Object stored) {
    return stored instanceof OfDouble box
        ? box.number
        : stored instanceof Double number ? number : Double.NaN;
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
  static Object of(long bits, Object boxed) {
    return bits != Ints.NONE ? new OfLong(bits) : boxed;
  }

  static Object of(double bits, Object boxed) {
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
