package plaid.runtime.internal.library;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.value.Boxes;
import plaid.runtime.internal.value.Unit;

/**
 * A fixed number of Plaid values, packed while they are all Integers, all Float64s or all Booleans.
 *
 * <p>One of the four arrays is in use and the others are empty, so a bounds check is also the check
 * of the kind. The first value stored chooses; one that does not fit unpacks the rest for good. In
 * a packed array, one pattern of bits stands for unit, which is what an element starts as.
 */
public final class Slab {
  private static final long NO_LONG = Long.MIN_VALUE;
  private static final long[] NO_LONGS = {};
  private static final double[] NO_DOUBLES = {};
  private static final byte[] NO_FLAGS = {};
  private static final Object[] NO_OBJECTS = {};
  private static final Object[] OF_FLAG = {Unit.VALUE, false, true};

  private long[] longs = NO_LONGS;
  private double[] doubles = NO_DOUBLES;
  private byte[] flags = NO_FLAGS;

  /** When it is in use, it may have room past {@link #size}, which holds null. */
  Object[] objects = NO_OBJECTS;

  int size;

  Slab(int size) {
    this.size = size;
  }

  /** The JIT folds the first test into a loop's own, and the others into the array's. */
  private static boolean isIn(long index, int length) {
    int i = (int) index;
    return i == index && i >= 0 && i < length;
  }

  /** Moves the elements to a new slab, and leaves this one with none and no size. */
  Slab moveOut() {
    Slab moved = new Slab(size);
    moved.longs = longs;
    moved.doubles = doubles;
    moved.flags = flags;
    moved.objects = objects;
    longs = NO_LONGS;
    doubles = NO_DOUBLES;
    flags = NO_FLAGS;
    objects = NO_OBJECTS;
    size = -1;
    return moved;
  }

  /** A slab on which every attempt fails. */
  public static Slab none() {
    return new Slab(-1);
  }

  /** The number of elements; negative if the slab is not in use. */
  public int size() {
    return size;
  }

  /** The length of the array that is in use. */
  public int capacity() {
    return longs.length + doubles.length + flags.length + objects.length;
  }

  public long peekLong(long index) {
    long[] packed = longs;
    return isIn(index, packed.length) ? packed[(int) index] : NO_LONG;
  }

  public double peekDouble(long index) {
    double[] packed = doubles;
    return isIn(index, packed.length) ? packed[(int) index] : Double.NaN;
  }

  /** The element, or null if there is none at that index. */
  public @Nullable Object peek(long index) {
    Object[] unpacked = objects;
    return isIn(index, unpacked.length) ? unpacked[(int) index] : packed(index);
  }

  public @Nullable Object peekObject(long index) {
    Object[] unpacked = objects;
    return isIn(index, unpacked.length) ? unpacked[(int) index] : null;
  }

  private @Nullable Object packed(long index) {
    byte[] packed = flags;
    return isIn(index, packed.length) ? OF_FLAG[packed[(int) index]] : number(index);
  }

  private @Nullable Object number(long index) {
    if (!isIn(index, size)) {
      return null;
    }
    int i = (int) index;
    if (i < longs.length && longs[i] != NO_LONG) {
      return Boxes.of(longs[i]);
    }
    return i < doubles.length && !Double.isNaN(doubles[i]) ? (Object) doubles[i] : Unit.VALUE;
  }

  public boolean trySet(long index, long bits) {
    long[] packed = longs;
    if (isIn(index, packed.length) && bits != NO_LONG) {
      packed[(int) index] = bits;
      return true;
    }
    return false;
  }

  public boolean trySet(long index, double bits) {
    double[] packed = doubles;
    if (isIn(index, packed.length) && !Double.isNaN(bits)) {
      packed[(int) index] = bits;
      return true;
    }
    return false;
  }

  /** Stores a value if the index is in range and the value fits the array that is in use. */
  public boolean trySetObject(long index, Object value) {
    if (isIn(index, flags.length) && value instanceof Boolean truth) {
      flags[(int) index] = (byte) (truth ? 2 : 1);
      return true;
    } else if (isIn(index, objects.length) && index < size) {
      objects[(int) index] = value;
      return true;
    }
    return value instanceof Long bits
        ? trySet(index, bits.longValue())
        : value instanceof Double real && trySet(index, real.doubleValue());
  }

  void set(int index, Object value) {
    if (trySetObject(index, value)) {
      return;
    }
    if (longs.length + doubles.length + flags.length == 0) {
      pack(value);
    }
    if (!trySetObject(index, value)) {
      unpack();
      objects[index] = value;
    }
  }

  /** Sets every element of a new slab. */
  void fill(Object value) {
    if (size > 0) {
      set(0, value);
      Arrays.fill(longs, peekLong(0));
      Arrays.fill(doubles, peekDouble(0));
      Arrays.fill(flags, flags.length == 0 ? 0 : flags[0]);
      Arrays.fill(objects, value);
    }
  }

  private void pack(Object first) {
    if (first instanceof Long) {
      longs = new long[size];
      Arrays.fill(longs, NO_LONG);
    } else if (first instanceof Double) {
      doubles = new double[size];
      Arrays.fill(doubles, Double.NaN);
    } else if (first instanceof Boolean) {
      flags = new byte[size];
    }
  }

  void unpack() {
    if (objects.length < size) {
      objects = toArray();
      longs = NO_LONGS;
      doubles = NO_DOUBLES;
      flags = NO_FLAGS;
    }
  }

  /** A copy of the elements. */
  Object[] toArray() {
    Object[] copy = new Object[size];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = Objects.requireNonNull(peek(i));
    }
    return copy;
  }
}
