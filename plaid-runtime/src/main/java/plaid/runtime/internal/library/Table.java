package plaid.runtime.internal.library;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.value.Boxes;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Native;
import plaid.runtime.internal.value.NativeMethod;
import plaid.runtime.internal.value.Unit;

/**
 * One of the JDK's maps over Plaid values, under the library's sets and maps. Through the Java
 * binding, each of an operation's many comparisons would convert both keys.
 *
 * <p>From Plaid it has {@code size()}, {@code get(key, fallback)}, {@code put(key, value)}, which
 * tells whether the key is new, {@code remove(key)}, which tells whether it was there, and {@code
 * cursor()}. A cursor has {@code hasNext()}, {@code next()}, which yields a key, and {@code
 * value()}.
 */
public abstract class Table implements Native {
  private final Map<Object, Object> entries;

  /** Counts the keys added and removed, each of which spoils the JDK's iterators. */
  private int changes;

  /** Keys and values in turn, from {@link #refill}, that are not yet among the entries. */
  private Object @Nullable [] unplaced;

  Table(Map<Object, Object> entries) {
    this.entries = entries;
  }

  /** What the map holds for a key. */
  Object stored(Object key) {
    return key;
  }

  Object keyOf(Object stored) {
    return stored;
  }

  /** The entries that follow a stored key, after the table has changed. */
  abstract Iterator<Map.Entry<Object, Object>> resume(Object last);

  final Map<Object, Object> entries() {
    if (unplaced != null) {
      place();
    }
    return entries;
  }

  /** The keys and their values, in turn. */
  public final List<Object> contents() {
    List<Object> contents = new ArrayList<>();
    entries().forEach((stored, value) -> Collections.addAll(contents, keyOf(stored), value));
    return contents;
  }

  /**
   * Gives a new table copies of another's {@link #contents}. They are hashed or compared only at
   * its first use, since a key may be unfinished now, or hold a table that is.
   */
  public final void refill(List<Object> contents) {
    unplaced = contents.toArray();
  }

  /** Finishes a {@link #refill}, after which a read changes nothing. */
  public final void place() {
    Object[] contents = unplaced;
    unplaced = null;
    for (int i = 0; contents != null && i < contents.length; i += 2) {
      entries.put(stored(contents[i]), contents[i + 1]);
    }
  }

  @Override
  public final @Nullable Code method(String name) {
    return switch (name) {
      case "size" -> new Size();
      case "get" -> new Get();
      case "put" -> new Put();
      case "remove" -> new Remove();
      case "cursor" -> new Open();
      default -> null;
    };
  }

  private boolean noteChange(boolean changed) {
    if (changed) {
      changes++;
    }
    return changed;
  }

  private static final class Size extends NativeMethod {
    Size() {
      super("size()", 0);
    }

    @Override
    public Object call0(Object self) {
      return Boxes.of(((Table) self).entries().size());
    }
  }

  private static final class Get extends NativeMethod {
    Get() {
      super("get(key, fallback)", 2);
    }

    @Override
    public Object call2(Object self, Object key, Object fallback) {
      Table table = (Table) self;
      return Objects.requireNonNullElse(table.entries().get(table.stored(key)), fallback);
    }
  }

  private static final class Put extends NativeMethod {
    Put() {
      super("put(key, value)", 2);
    }

    @Override
    public Object call2(Object self, Object key, Object value) {
      Table table = (Table) self;
      return table.noteChange(table.entries().put(table.stored(key), value) == null);
    }
  }

  private static final class Remove extends NativeMethod {
    Remove() {
      super("remove(key)", 1);
    }

    @Override
    public Object call1(Object self, Object key) {
      Table table = (Table) self;
      return table.noteChange(table.entries().remove(table.stored(key)) != null);
    }
  }

  private static final class Open extends NativeMethod {
    Open() {
      super("cursor()", 0);
    }

    @Override
    public Object call0(Object self) {
      return new Cursor((Table) self);
    }
  }

  private static final class Cursor implements Native {
    private final Table table;
    private Iterator<Map.Entry<Object, Object>> rest;
    private int changes;
    private @Nullable Object last;
    private Object value = Unit.VALUE;

    Cursor(Table table) {
      this.table = table;
      this.rest = table.entries().entrySet().iterator();
      this.changes = table.changes;
    }

    private Iterator<Map.Entry<Object, Object>> rest() {
      if (changes != table.changes) {
        rest = last == null ? table.entries().entrySet().iterator() : table.resume(last);
        changes = table.changes;
      }
      return rest;
    }

    private Object next() {
      Map.Entry<Object, Object> entry = rest().next();
      last = entry.getKey();
      value = entry.getValue();
      return table.keyOf(entry.getKey());
    }

    @Override
    public @Nullable Code method(String name) {
      return switch (name) {
        case "hasNext" ->
            new NativeMethod("hasNext()", 0) {
              @Override
              public Object call0(Object self) {
                return ((Cursor) self).rest().hasNext();
              }
            };
        case "next" ->
            new NativeMethod("next()", 0) {
              @Override
              public Object call0(Object self) {
                return ((Cursor) self).next();
              }
            };
        case "value" ->
            new NativeMethod("value()", 0) {
              @Override
              public Object call0(Object self) {
                return ((Cursor) self).value;
              }
            };
        default -> null;
      };
    }
  }
}
