package plaid.runtime.internal.binding;

import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.runtime.ArgumentException;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.NativeMethod;
import plaid.runtime.internal.value.Reader;

/** The members that Plaid gives to Java arrays. */
final class ArrayMembers {
  static final Set<String> NAMES = Set.of("get", "set", "size", "length");

  private ArrayMembers() {}

  static @Nullable Code method(Object array, String name) {
    return switch (name) {
      case "get" -> (Code) ArrayElements.getter(array);
      case "set" -> (Code) ArrayElements.setter(array);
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
  static int index(Object array, Object index) {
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

  private static final class Size extends NativeMethod {
    Size(String name) {
      super("an array's " + name + "()", 0);
    }

    @Override
    public Object call0(Object array) {
      return (long) Array.getLength(array);
    }
  }
}
