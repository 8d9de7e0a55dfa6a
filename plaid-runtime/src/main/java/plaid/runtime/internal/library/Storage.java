package plaid.runtime.internal.library;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import plaid.runtime.ArgumentException;
import plaid.runtime.internal.value.Boxes;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.Lambda;
import plaid.runtime.internal.value.Native;
import plaid.runtime.internal.value.NativeFunction;
import plaid.runtime.internal.value.NativeMethod;
import plaid.runtime.internal.value.Unit;

/**
 * A growable array of Plaid values, under the library's tuples and sequences. From Plaid it has
 * {@code size()}, {@code get(index)}, {@code set(index, value)}, {@code add(value)}, {@code
 * insert(index, value)}, {@code removeAt(index)} and {@code sort(less)}.
 */
public final class Storage implements Native {
  /** {@code makeStorage(size)} makes a storage of that many units. */
  public static final Function MAKE =
      new NativeFunction("makeStorage(size)", 1) {
        @Override
        public Object call1(Object self, Object size) {
          return new Storage(checkSize(size));
        }
      };

  /** {@code fillStorage(size, elementAt)} makes a storage of what the function yields, in order. */
  public static final Function FILL =
      new NativeFunction("makeArray(size, elementAt)", 2) {
        @Override
        public Object call2(Object self, Object size, Object elementAt) {
          Storage storage = new Storage(checkSize(size));
          Slab slab = storage.slab;
          Object constant = elementAt instanceof Lambda function ? function.constantResult() : null;
          if (constant != null) {
            slab.fill(constant);
            return storage;
          }
          for (int i = 0; i < slab.size; i++) {
            slab.set(i, ((Function) elementAt).call1(Unit.VALUE, Boxes.of(i)));
          }
          return storage;
        }
      };

  /** The longest array that every JVM can allocate. */
  private static final int MAX_SIZE = Integer.MAX_VALUE - 8;

  private static final int MIN_GROWTH = 8;

  private Slab slab;

  private Storage(int size) {
    this.slab = new Slab(size);
  }

  public Slab slab() {
    return slab;
  }

  /** Makes every slab that {@link #slab} has given useless. */
  public void forgetSlab() {
    slab = slab.moveOut();
  }

  /** A copy of the elements. */
  public Object[] toArray() {
    return slab.toArray();
  }

  /** A storage that takes over the array, which the caller must not use again. */
  public static Storage of(Object[] elements) {
    Storage storage = new Storage(elements.length);
    storage.slab.objects = elements;
    return storage;
  }

  @Override
  public @Nullable Code method(String name) {
    return switch (name) {
      case "size" -> new Size();
      case "get" -> new Get();
      case "set" -> new Put();
      case "add" -> new Add();
      case "insert" -> new Insert();
      case "removeAt" -> new RemoveAt();
      case "sort" -> new Sort();
      default -> null;
    };
  }

  @Override
  public String toString() {
    return Arrays.toString(toArray());
  }

  private int checkIndex(Object index) {
    if (index instanceof Long position && position >= 0 && position < slab.size) {
      return position.intValue();
    }
    throw badIndex(index, slab.size - 1);
  }

  private ArgumentException badIndex(Object index, long last) {
    return Indexes.refusal(index, (long) slab.size, last);
  }

  private static int checkSize(Object size) {
    if (size instanceof Long count && count >= 0 && count <= MAX_SIZE) {
      return count.intValue();
    }
    throw new ArgumentException(
        Descriptions.of(size) + " cannot be a size\nuse an Integer from 0 to " + MAX_SIZE);
  }

  public void add(Object value) {
    slab.unpack();
    int size = slab.size;
    if (size == slab.objects.length) {
      long roomy = Math.min((long) size + size / 2 + MIN_GROWTH, MAX_SIZE);
      slab.objects = Arrays.copyOf(slab.objects, checkSize(Math.max(roomy, size + 1L)));
    }
    slab.objects[slab.size++] = value;
  }

  private static final class Size extends NativeMethod {
    Size() {
      super("size()", 0);
    }

    @Override
    public Object call0(Object self) {
      return Boxes.of(((Storage) self).slab.size);
    }
  }

  private static final class Get extends NativeMethod {
    Get() {
      super("get(index)", 1);
    }

    @Override
    public Object call1(Object self, Object index) {
      Storage storage = (Storage) self;
      return Objects.requireNonNull(storage.slab.peek(storage.checkIndex(index)));
    }
  }

  private static final class Put extends NativeMethod {
    Put() {
      super("set(index, value)", 2);
    }

    @Override
    public Object call2(Object self, Object index, Object value) {
      Storage storage = (Storage) self;
      storage.slab.set(storage.checkIndex(index), value);
      return Unit.VALUE;
    }
  }

  private static final class Add extends NativeMethod {
    Add() {
      super("add(value)", 1);
    }

    @Override
    public Object call1(Object self, Object value) {
      ((Storage) self).add(value);
      return Unit.VALUE;
    }
  }

  private static final class Insert extends NativeMethod {
    Insert() {
      super("insert(index, value)", 2);
    }

    @Override
    public Object call2(Object self, Object index, Object value) {
      Storage storage = (Storage) self;
      int size = storage.slab.size;
      if (!(index instanceof Long position) || position < 0 || position > size) {
        throw storage.badIndex(index, size);
      }
      int at = position.intValue();
      storage.add(value);
      Object[] objects = storage.slab.objects;
      System.arraycopy(objects, at, objects, at + 1, size - at);
      objects[at] = value;
      return Unit.VALUE;
    }
  }

  private static final class RemoveAt extends NativeMethod {
    RemoveAt() {
      super("removeAt(index)", 1);
    }

    @Override
    public Object call1(Object self, Object index) {
      Storage storage = (Storage) self;
      int at = storage.checkIndex(index);
      Slab slab = storage.slab;
      slab.unpack();
      Object removed = slab.objects[at];
      slab.size--;
      System.arraycopy(slab.objects, at + 1, slab.objects, at, slab.size - at);
      Arrays.fill(slab.objects, slab.size, slab.size + 1, null);
      return removed;
    }
  }

  /** A stable sort, of a copy, so that an order that fails leaves the elements as they were. */
  private static final class Sort extends NativeMethod {
    Sort() {
      super("sort(less)", 1);
    }

    @Override
    public Object call1(Object self, Object less) {
      Storage storage = (Storage) self;
      Object[] sorted = storage.toArray();
      try {
        Arrays.sort(sorted, new Order((Function) less));
      } catch (IllegalArgumentException e) {
        if (!e.getStackTrace()[0].getClassName().endsWith("TimSort")) {
          throw e;
        }
        throw new ArgumentException(
            "cannot sort by an order that contradicts itself\nit must hold only if the first value comes strictly before the second, as < does");
      }
      if (storage.slab.size != sorted.length) {
        throw new ArgumentException(
            "the list changed its size while it was being sorted\nan order must only compare");
      }
      storage.forgetSlab();
      storage.slab = of(sorted).slab;
      return Unit.VALUE;
    }
  }
}
