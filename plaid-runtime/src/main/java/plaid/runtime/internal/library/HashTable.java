package plaid.runtime.internal.library;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import plaid.runtime.ArgumentException;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.NativeFunction;
import plaid.runtime.internal.value.Numbers;
import plaid.runtime.internal.value.Rational;
import plaid.runtime.internal.value.Stateful;

/** A {@link Table} on the JDK's hash map, in the order in which the keys came. */
public final class HashTable extends Table {
  /** {@code makeTable()} makes an empty table. */
  public static final Function MAKE =
      new NativeFunction("makeTable()", 0) {
        @Override
        public Object call0(Object self) {
          return new HashTable();
        }
      };

  /** A number as a key, which is equal to the same number of another kind. */
  private static final class NumberKey implements Comparable<NumberKey> {
    private final Object number;

    NumberKey(Object number) {
      this.number = number;
    }

    private boolean isNaN() {
      return number instanceof Double real && real.isNaN();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof NumberKey key
          && (Numbers.equal(number, key.number) || (isNaN() && key.isNaN()));
    }

    /** Unlike Java's hash of a {@code long}, it tells apart two coordinates packed into one. */
    @Override
    public int hashCode() {
      Object plain =
          number instanceof Rational ratio && ratio.denominator().equals(BigInteger.ONE)
              ? ratio.numerator()
              : number;
      double value = ((Number) plain).doubleValue();
      return value == (int) value
          ? (int) value
          : Long.hashCode(Double.doubleToLongBits(value) * 0x9E3779B97F4A7C15L);
    }

    /** Lets the map keep many keys with one hash in a tree, rather than a list. */
    @Override
    public int compareTo(NumberKey other) {
      if (isNaN() || other.isNaN()) {
        return Boolean.compare(isNaN(), other.isNaN());
      }
      return Numbers.less(number, other.number) ? -1 : equals(other) ? 0 : 1;
    }
  }

  private HashTable() {
    super(new LinkedHashMap<>());
  }

  @Override
  Object stored(Object key) {
    if (key instanceof Stateful object && object.hasEqualityWithoutHash()) {
      throw new ArgumentException(
          Descriptions.of(key)
              + " has == but no hashCode(), so it cannot be found in a hash table"
              + "\nadd a hashCode() that is the same for equal objects, or use a TreeMap or a TreeSet");
    }
    if (key instanceof Stateful object
        && object.findMethod("equals") != null
        && object.findMethod("==") == null) {
      throw new ArgumentException(
          Descriptions.of(key)
              + " has equals() but no ==, which is what a hash table goes by"
              + "\nname the method ==, as in method ==(other) { ... }");
    }
    return Numbers.isNumber(key) ? new NumberKey(key) : key;
  }

  @Override
  Object keyOf(Object stored) {
    return stored instanceof NumberKey key ? key.number : stored;
  }

  @Override
  Iterator<Map.Entry<Object, Object>> resume(Object last) {
    throw new ArgumentException(
        "a HashMap or a HashSet gained or lost a key while it was being walked\nwalk a copy instead, as in toList()");
  }
}
