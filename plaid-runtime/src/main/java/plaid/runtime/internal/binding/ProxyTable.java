package plaid.runtime.internal.binding;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The proxies that Java still holds, found by the identity of the value behind them.
 *
 * <p>A loop may hand Java a fresh object on each turn, and each weak reference is work for the
 * collector. So an entry is one object: a weak reference to the proxy, which leads to its value.
 */
final class ProxyTable {
  private static final class Entry extends WeakReference<Object> {
    final int hash;
    @Nullable Entry next;

    Entry(Object proxy, int hash, ReferenceQueue<Object> queue) {
      super(proxy, queue);
      this.hash = hash;
    }
  }

  private final ReferenceQueue<Object> dead = new ReferenceQueue<>();

  /** Each chain runs from the oldest entry to the newest. */
  private @Nullable Entry[] chains = new Entry[64];

  private int size;

  /** The oldest proxy for the value that has all these interfaces. */
  synchronized @Nullable Object find(Object target, List<Class<?>> interfaces) {
    int hash = System.identityHashCode(target);
    for (Entry entry = chains[indexOf(hash)]; entry != null; entry = entry.next) {
      Object proxy = entry.hash == hash ? entry.get() : null;
      if (proxy != null && Proxies.unwrap(proxy) == target && implementsAll(proxy, interfaces)) {
        return proxy;
      }
    }
    return null;
  }

  /** Adds the proxy and returns it, unless another thread has just added one that will do. */
  synchronized Object add(Object target, List<Class<?>> interfaces, Object proxy) {
    Object earlier = find(target, interfaces);
    if (earlier != null) {
      return earlier;
    }
    for (Reference<?> entry = dead.poll(); entry != null; entry = dead.poll()) {
      remove((Entry) entry);
    }
    if (++size > chains.length) {
      grow();
    }
    append(new Entry(proxy, System.identityHashCode(target), dead));
    return proxy;
  }

  private static boolean implementsAll(Object proxy, List<Class<?>> interfaces) {
    for (Class<?> type : interfaces) {
      if (!type.isInstance(proxy)) {
        return false;
      }
    }
    return true;
  }

  private int indexOf(int hash) {
    return hash & (chains.length - 1);
  }

  private void append(Entry entry) {
    entry.next = null;
    link(indexOf(entry.hash), null, entry);
  }

  private void remove(Entry entry) {
    link(indexOf(entry.hash), entry, entry.next);
    size--;
  }

  /** Redirects the link in a chain that points to {@code from}, which is null for the last. */
  private void link(int index, @Nullable Entry from, @Nullable Entry to) {
    Entry previous = null;
    for (Entry entry = chains[index]; entry != null && entry != from; entry = entry.next) {
      previous = entry;
    }
    if (previous == null) {
      chains[index] = to;
    } else {
      previous.next = to;
    }
  }

  private void grow() {
    @Nullable Entry[] old = chains;
    chains = new Entry[2 * old.length];
    for (Entry first : old) {
      Entry entry = first;
      while (entry != null) {
        Entry next = entry.next;
        append(entry);
        entry = next;
      }
    }
  }
}
