package plaid.runtime.internal.binding;

import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.runtime.ArgumentException;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Reader;
import plaid.runtime.internal.value.Unit;

/** The members that Plaid gives to Java arrays. */
final class ArrayMembers {
  static final Set<String> NAMES = Set.of("get", "set", "size", "length");

  private ArrayMembers() {}

  static @Nullable Code method(String name) {
    return switch (name) {
      case "get" -> new Get();
      case "set" -> new Store();
      case "size", "length" -> new Size(name);
      default -> null;
    };
  }

  static Reader lengthReader() {
    return new Reader() {
      @Override
      public Object read(Object array) {
        return (long) Array.getLength(array);
      }
    };
  }

  /** {@link Array#getLength}, unlike the rest of that class, is compiled to a single load. */
  private static int index(Object array, Object index) {
    if (index instanceof Long position && position >= 0 && position < Array.getLength(array)) {
      return position.intValue();
    }
    throw badIndex(array, index);
  }

  private static RuntimeException badIndex(Object array, Object index) {
    int size = Array.getLength(array);
    String advice = size == 0 ? "the array is empty" : "use an Integer from 0 to " + (size - 1);
    if (index instanceof Long || index instanceof BigInteger) {
      return new ArrayIndexOutOfBoundsException(
          "index " + index + " is out of bounds for an array of size " + size + "\n" + advice);
    }
    return new ArgumentException(Descriptions.of(index) + " cannot index an array\n" + advice);
  }

  private static final class Get extends Code {
    @Override
    public int arity() {
      return 1;
    }

    @Override
    public String signature() {
      return "an array's get(index)";
    }

    @Override
    public Object call1(Object array, Object index) {
      int i = index(array, index);
      if (array instanceof Object[] objects) {
        return JavaValues.toPlaid(objects[i]);
      } else if (array instanceof int[] ints) {
        return (long) ints[i];
      } else if (array instanceof double[] doubles) {
        return doubles[i];
      } else if (array instanceof long[] longs) {
        return longs[i];
      } else if (array instanceof byte[] bytes) {
        return (long) bytes[i];
      } else if (array instanceof boolean[] booleans) {
        return booleans[i];
      } else if (array instanceof char[] chars) {
        return JavaValues.stringOf(chars[i]);
      } else if (array instanceof float[] floats) {
        return (double) floats[i];
      }
      return (long) ((short[]) array)[i];
    }
  }

  private static final class Store extends Code {
    @Override
    public int arity() {
      return 2;
    }

    @Override
    public String signature() {
      return "an array's set(index, value)";
    }

    @Override
    public Object call2(Object array, Object index, Object value) {
      int i = index(array, index);
      if (array instanceof int[] ints) {
        ints[i] = JavaNumbers.toInt(value);
      } else if (array instanceof double[] doubles && value instanceof Double real) {
        doubles[i] = real;
      } else if (array instanceof long[] longs && value instanceof Long integer) {
        longs[i] = integer;
      } else if (array instanceof boolean[] booleans && value instanceof Boolean truth) {
        booleans[i] = truth;
      } else {
        store(array, i, JavaValues.toJava(value, array.getClass().getComponentType()));
      }
      return Unit.VALUE;
    }

    private static void store(Object array, int i, @Nullable Object element) {
      if (array instanceof Object[] objects) {
        objects[i] = element;
      } else if (element instanceof Byte b) {
        ((byte[]) array)[i] = b;
      } else if (element instanceof Character c) {
        ((char[]) array)[i] = c;
      } else if (element instanceof Float f) {
        ((float[]) array)[i] = f;
      } else if (element instanceof Short s) {
        ((short[]) array)[i] = s;
      } else {
        // The other types have their own paths, so this is a number that became a double.
        ((double[]) array)[i] = (Double) Objects.requireNonNull(element);
      }
    }
  }

  private static final class Size extends Code {
    private final String name;

    Size(String name) {
      this.name = name;
    }

    @Override
    public int arity() {
      return 0;
    }

    @Override
    public String signature() {
      return "an array's " + name + "()";
    }

    @Override
    public Object call0(Object array) {
      return (long) Array.getLength(array);
    }
  }
}
