package plaid.runtime.internal.binding;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/**
 * A concurrent map that compares keys by identity and does not keep them alive. {@link
 * java.util.WeakHashMap} will not do: it would run a Plaid object's own {@code ==}.
 */
final class WeakIdentityMap<V> {
  private final ConcurrentMap<Key, V> entries = new ConcurrentHashMap<>();
  private final ReferenceQueue<Object> dead = new ReferenceQueue<>();

  @Nullable V get(Object key) {
    return entries.isEmpty() ? null : entries.get(new Key(key, null));
  }

  void put(Object key, V value) {
    expunge();
    entries.put(new Key(key, dead), value);
  }

  private void expunge() {
    for (Reference<?> key = dead.poll(); key != null; key = dead.poll()) {
      entries.remove((Key) key);
    }
  }

  private static final class Key extends WeakReference<Object> {
    private final int hash;

    Key(Object referent, @Nullable ReferenceQueue<Object> queue) {
      super(referent, queue);
      this.hash = System.identityHashCode(referent);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      Object referent = get();
      return this == other
          || (referent != null && other instanceof Key key && key.refersTo(referent));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
