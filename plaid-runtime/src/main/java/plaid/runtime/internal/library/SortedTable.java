package plaid.runtime.internal.library;

import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import plaid.runtime.ArgumentException;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.Native;
import plaid.runtime.internal.value.NativeMethod;

/**
 * The JDK's red-black tree over Plaid values, under the library's sorted sets and maps. Through the
 * Java binding, each of an operation's many comparisons would convert both keys.
 *
 * <p>From Plaid it has {@code size()}, {@code get(key, fallback)}, {@code put(key, value)}, which
 * tells whether the key is new, {@code remove(key)}, which tells whether it was there, and {@code
 * doUntil(fn (key, value) => ...)}.
 */
public final class SortedTable implements Native {
  /** {@code makeTable(fn (a, b) => a < b)} makes an empty table in that order. */
  public static final Function MAKE =
      new NativeFunction("makeTable(less)", 1) {
        @Override
        public Object call1(Object self, Object less) {
          return new SortedTable((Function) less);
        }
      };

  private final TreeMap<Object, Object> entries;

  /** Counts the keys added and removed, each of which spoils the JDK's iterators. */
  private int changes;

  private SortedTable(Function less) {
    entries = new TreeMap<>(new Order(less));
  }

  @Override
  public @Nullable Code method(String name) {
    return switch (name) {
      case "size" -> new Size();
      case "get" -> new Get();
      case "put" -> new Put();
      case "remove" -> new Remove();
      case "doUntil" -> new DoUntil();
      default -> null;
    };
  }

  private boolean noteChange(boolean changed) {
    if (changed) {
      changes++;
    }
    return changed;
  }

  /** Visits in order. If the action changes the table, the walk goes on from the next key up. */
  private boolean doUntil(Function action) {
    Iterator<Map.Entry<Object, Object>> rest = entries.entrySet().iterator();
    while (rest.hasNext()) {
      Map.Entry<Object, Object> entry = rest.next();
      Object key = entry.getKey();
      int changesBefore = changes;
      if (action.call2(action, key, entry.getValue()) instanceof Boolean stop && stop) {
        return true;
      } else if (changes != changesBefore) {
        rest = entries.tailMap(key, false).entrySet().iterator();
      }
    }
    return false;
  }

  private record Order(Function less) implements Comparator<Object> {
    @Override
    public int compare(Object a, Object b) {
      if (a == b) {
        return 0;
      } else if (precedes(a, b)) {
        return -1;
      }
      return precedes(b, a) ? 1 : 0;
    }

    private boolean precedes(Object a, Object b) {
      Object answer = less.call2(less, a, b);
      if (answer instanceof Boolean precedes) {
        return precedes;
      }
      throw new ArgumentException(
          "< on "
              + Descriptions.of(a)
              + " yielded "
              + Descriptions.of(answer)
              + "\nto be kept in order, a value needs a < that yields a Boolean");
    }
  }

  private static final class Size extends NativeMethod {
    Size() {
      super("size()", 0);
    }

    @Override
    public Object call0(Object self) {
      return (long) ((SortedTable) self).entries.size();
    }
  }

  private static final class Get extends NativeMethod {
    Get() {
      super("get(key, fallback)", 2);
    }

    @Override
    public Object call2(Object self, Object key, Object fallback) {
      Object value = ((SortedTable) self).entries.get(key);
      return value == null ? fallback : value;
    }
  }

  private static final class Put extends NativeMethod {
    Put() {
      super("put(key, value)", 2);
    }

    @Override
    public Object call2(Object self, Object key, Object value) {
      SortedTable table = (SortedTable) self;
      return table.noteChange(table.entries.put(key, value) == null);
    }
  }

  private static final class Remove extends NativeMethod {
    Remove() {
      super("remove(key)", 1);
    }

    @Override
    public Object call1(Object self, Object key) {
      SortedTable table = (SortedTable) self;
      return table.noteChange(table.entries.remove(key) != null);
    }
  }

  private static final class DoUntil extends NativeMethod {
    DoUntil() {
      super("doUntil(action)", 1);
    }

    @Override
    public Object call1(Object self, Object action) {
      return ((SortedTable) self).doUntil((Function) action);
    }
  }
}
