package plaid.runtime.internal;

/**
 * A number in a slot, which assignments overwrite in place instead of allocating. A box belongs to
 * its one slot, and is never a Plaid value.
 */
abstract sealed class NumberBox {
  abstract Object value();

  /** The Plaid value that a slot's contents stand for. */
  static Object open(Object stored) {
    return stored instanceof NumberBox box ? box.value() : stored;
  }

  static final class OfLong extends NumberBox {
    long number;

    OfLong(long number) {
      this.number = number;
    }

    @Override
    Object value() {
      return number;
    }
  }

  static final class OfDouble extends NumberBox {
    double number;

    OfDouble(double number) {
      this.number = number;
    }

    @Override
    Object value() {
      return number;
    }
  }
}
