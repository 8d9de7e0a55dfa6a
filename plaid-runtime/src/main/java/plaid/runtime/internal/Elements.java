package plaid.runtime.internal;

import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.description.JavaNames;
import plaid.runtime.internal.library.Slab;
import plaid.runtime.internal.library.Storage;
import plaid.runtime.internal.model.Dimension;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.value.Code;

/**
 * The elements of the library's {@code Array}, without its methods in between. As with {@link
 * Ints}, nothing here fails: where the receiver is anything else, or the index is out of range,
 * generated code makes the ordinary call.
 */
public final class Elements {
  private static final String ARRAY = "plaid.collections.Array";
  private static final Slab NOTHING = Slab.none();

  private Elements() {}

  /**
   * Whether objects of a shape have the library's own {@code get} and {@code set}, over their first
   * slot.
   */
  static boolean isPlainArray(Shape shape) {
    Dimension only = shape.value().soleDimension();
    if (only == null || !only.leaf().id().equals(ARRAY)) {
      return false;
    }
    Member elements = shape.visible("elements");
    return elements != null
        && elements.slot() == 0
        && isOwn(shape.visible("get"), "get")
        && isOwn(shape.visible("set"), "set")
        && isOwn(shape.visible("size"), "size");
  }

  private static boolean isOwn(@Nullable Member method, String name) {
    return method != null
        && method.definition() instanceof Code code
        && code.getClass().getName().startsWith(ARRAY + JavaNames.FILE_SUFFIX)
        && code.signature().startsWith("Array." + name + "(");
  }

  /** Where an array's elements are, until it changes state. */
  public static Slab of(Object array) {
    return array instanceof Instance object
            && object.shape.isPlainArray
            && object.slot0 instanceof Storage storage
        ? storage.slab()
        : NOTHING;
  }

  /** Must precede a state change, after which the array's methods may be others. */
  static void beforeChange(Instance object) {
    if (object.shape.isPlainArray && object.slot0 instanceof Storage storage) {
      storage.forgetSlab();
    }
  }

  /**
   * Has no effect, but the JIT need not repeat its loads and null checks in a loop that follows.
   */
  public static int touch(Slab slab) {
    return slab.capacity();
  }

  public static long peekSize(Slab slab) {
    return slab.size() < 0 ? Ints.NONE : slab.size();
  }

  public static long peekLong(Slab slab, long index) {
    return slab.peekLong(index);
  }

  public static double peekDouble(Slab slab, long index) {
    return slab.peekDouble(index);
  }

  /** The element, or null. */
  public static @Nullable Object peek(Slab slab, long index) {
    return slab.peek(index);
  }

  /** The same, but null too if the array is packed. */
  public static @Nullable Object peekObject(Slab slab, long index) {
    return slab.peekObject(index);
  }

  public static boolean trySet(Slab slab, long index, long bits) {
    return slab.trySet(index, bits);
  }

  public static boolean trySet(Slab slab, long index, double bits) {
    return slab.trySet(index, bits);
  }

  public static boolean trySetObject(Slab slab, long index, Object value) {
    return slab.trySetObject(index, value);
  }
}
