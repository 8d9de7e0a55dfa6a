package plaid.runtime.internal.binding;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.value.Stateful;

/** The library's {@code Map}, as a Java map. */
final class MapView extends AbstractMap<@Nullable Object, @Nullable Object>
    implements CollectionView {
  private final Stateful map;

  MapView(Stateful map) {
    this.map = map;
  }

  @Override
  public Stateful collection() {
    return map;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return CollectionViews.ask(map, "contains", key);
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
        return CollectionViews.sizeOf(map);
      }

      @Override
      public Iterator<Entry<@Nullable Object, @Nullable Object>> iterator() {
        return entries();
      }
    };
  }

  private Iterator<Entry<@Nullable Object, @Nullable Object>> entries() {
    Iterator<@Nullable Object> keys =
        new KeyIterator(map, (Stateful) JavaValues.toPlaid(map.invoke("keys")));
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
