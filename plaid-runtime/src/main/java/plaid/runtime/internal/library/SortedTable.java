package plaid.runtime.internal.library;

import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.NativeFunction;

/**
 * A {@link Table} on the JDK's red-black tree. A walk goes on from the next key up if it changes.
 */
public final class SortedTable extends Table {
  /** {@code makeTable(fn (a, b) => a < b)} makes an empty table in that order. */
  public static final Function MAKE =
      new NativeFunction("makeTable(less)", 1) {
        @Override
        public Object call1(Object self, Object less) {
          return new SortedTable((Function) less);
        }
      };

  private final Function less;

  private SortedTable(Function less) {
    super(new TreeMap<>(new Order(less)));
    this.less = less;
  }

  public Function less() {
    return less;
  }

  @Override
  Iterator<Map.Entry<Object, Object>> resume(Object last) {
    return ((TreeMap<Object, Object>) entries()).tailMap(last, false).entrySet().iterator();
  }
}
