package plaid.runtime.internal.binding;

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.Entry;
import plaid.runtime.internal.value.Stateful;

/**
 * Lets the library's collections stand for Java's.
 *
 * <p>A proxy would not do: {@code add}, {@code set} and {@code toArray} have the names of Java's
 * methods but other results. A list with indexes, a set and a map get a view that reads and changes
 * the collection itself. Any other gets a list that cannot be changed.
 */
final class CollectionViews {
  /** Which of Java's collections one of the library's stands for. */
  enum Form {
    INDEXED(List.class, "plaid.collections.ArrayList", "plaid.collections.Array"),
    SET(Set.class, "plaid.collections.Set"),
    MAP(Map.class, "plaid.collections.Map"),
    COPY(List.class, "plaid.collections.Collection", "plaid.lang.List");

    private final Class<?> type;

    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
    private final List<String> states;

    Form(Class<?> type, String... states) {
      this.type = type;
      this.states = List.of(states);
    }

    boolean fits(Class<?> parameter) {
      return parameter.isAssignableFrom(type);
    }
  }

  private CollectionViews() {}

  /** Null for an object that is no collection of the library's. */
  static @Nullable Form formOf(Stateful object) {
    if (object.interfaces().contains(Iterable.class)) {
      for (Form form : Form.values()) {
        for (String state : form.states) {
          if (object.isIn(state)) {
            return form;
          }
        }
      }
    }
    return null;
  }

  static boolean isJavaCollection(Class<?> type) {
    return Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
  }

  static Object of(Stateful collection, Form form) {
    return switch (form) {
      case INDEXED -> new ListView(collection);
      case SET -> new SetView(collection);
      case MAP -> new MapView(collection);
      case COPY -> Collections.unmodifiableList(elements(collection));
    };
  }

  private static List<@Nullable Object> elements(Stateful collection) {
    List<@Nullable Object> elements = new ArrayList<>();
    for (Object element : collection.as(Iterable.class)) {
      elements.add(element);
    }
    return elements;
  }

  private static int sizeOf(Stateful collection) {
    return ((Number) Objects.requireNonNull(collection.invoke("size"))).intValue();
  }

  private static boolean ask(Stateful collection, String method, @Nullable Object argument) {
    return Boolean.TRUE.equals(collection.invoke(method, argument));
  }

  /** Walks the keys that there are now, since a hash table cannot lose one while it is walked. */
  private static Iterator<@Nullable Object> removing(Stateful table, Stateful keys) {
    Iterator<@Nullable Object> rest = elements(keys).iterator();
    return new Iterator<@Nullable Object>() {
      private @Nullable Object last;

      @Override
      public boolean hasNext() {
        return rest.hasNext();
      }

      @Override
      public @Nullable Object next() {
        last = rest.next();
        return last;
      }

      @Override
      public void remove() {
        table.invoke("remove", last);
      }
    };
  }

  private static final class ListView extends AbstractList<@Nullable Object>
      implements RandomAccess {
    private final Stateful list;

    ListView(Stateful list) {
      this.list = list;
    }

    @Override
    public int size() {
      return sizeOf(list);
    }

    @Override
    public @Nullable Object get(int index) {
      return list.invoke("get", Objects.checkIndex(index, size()));
    }

    @Override
    public @Nullable Object set(int index, @Nullable Object element) {
      Object old = get(index);
      list.invoke("set", index, element);
      return old;
    }

    @Override
    public void add(int index, @Nullable Object element) {
      resize("insert", Objects.checkIndex(index, size() + 1), element);
    }

    @Override
    public @Nullable Object remove(int index) {
      return resize("removeAt", Objects.checkIndex(index, size()));
    }

    /** From the end, so that clearing is not quadratic. */
    @Override
    protected void removeRange(int from, int end) {
      for (int index = end - 1; index >= from; index--) {
        remove(index);
      }
    }

    private @Nullable Object resize(String method, @Nullable Object... arguments) {
      if (list.findMethod(method) == null) {
        throw new UnsupportedOperationException("an Array cannot grow or shrink");
      }
      modCount++;
      return list.invoke(method, arguments);
    }
  }

  private static final class SetView extends AbstractSet<@Nullable Object> {
    private final Stateful set;

    SetView(Stateful set) {
      this.set = set;
    }

    @Override
    public int size() {
      return sizeOf(set);
    }

    @Override
    public boolean contains(@Nullable Object element) {
      return ask(set, "contains", element);
    }

    @Override
    public boolean add(@Nullable Object element) {
      return ask(set, "add", element);
    }

    @Override
    public boolean remove(@Nullable Object element) {
      return ask(set, "remove", element);
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
      return removing(set, set);
    }
  }

  private static final class MapView extends AbstractMap<@Nullable Object, @Nullable Object> {
    private final Stateful map;

    MapView(Stateful map) {
      this.map = map;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
      return ask(map, "contains", key);
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
      return map.invoke("getOrElse", key, null);
    }

    @Override
    public @Nullable Object put(@Nullable Object key, @Nullable Object value) {
      Object old = get(key);
      map.invoke("set", key, value);
      return old;
    }

    @Override
    public @Nullable Object remove(@Nullable Object key) {
      Object old = get(key);
      map.invoke("remove", key);
      return old;
    }

    @Override
    public Set<Entry<@Nullable Object, @Nullable Object>> entrySet() {
      return new AbstractSet<Entry<@Nullable Object, @Nullable Object>>() {
        @Override
        public int size() {
          return sizeOf(map);
        }

        @Override
        public Iterator<Entry<@Nullable Object, @Nullable Object>> iterator() {
          return entries();
        }
      };
    }

    private Iterator<Entry<@Nullable Object, @Nullable Object>> entries() {
      Iterator<@Nullable Object> keys =
          removing(map, (Stateful) JavaValues.toPlaid(map.invoke("keys")));
      return new Iterator<Entry<@Nullable Object, @Nullable Object>>() {
        @Override
        public boolean hasNext() {
          return keys.hasNext();
        }

        @Override
        public Entry<@Nullable Object, @Nullable Object> next() {
          Object key = keys.next();
          return new SimpleEntry<@Nullable Object, @Nullable Object>(key, get(key)) {
            private static final long serialVersionUID = 1L;

            @Override
            public @Nullable Object setValue(@Nullable Object value) {
              put(key, value);
              return super.setValue(value);
            }
          };
        }

        @Override
        public void remove() {
          keys.remove();
        }
      };
    }
  }
}
