package plaid.runtime.internal.binding;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/**
 * Remembers a value for each class, and keeps no class loader alive.
 *
 * <p>A {@link ClassValue} alone is not enough. It stores the value in the class, so one of our
 * objects stored in {@code String} would keep the runtime's own loader for ever. Classes that
 * outlive the runtime therefore go in a map of ours, and only the others in a {@code ClassValue}.
 */
abstract class ClassCache<T> {
  private final ConcurrentMap<Class<?>, T> lasting = new ConcurrentHashMap<>();

  private final ClassValue<T> unloadable =
      new ClassValue<>() {
        @Override
        protected T computeValue(Class<?> type) {
          return compute(type);
        }
      };

  /** May run more than once for a class, but all callers of {@link #get} see the same result. */
  abstract T compute(Class<?> type);

  final T get(Class<?> type) {
    T known = lasting.get(type);
    if (known != null) {
      return known;
    } else if (!outlivesRuntime(type)) {
      return unloadable.get(type);
    }
    T computed = compute(type);
    known = lasting.putIfAbsent(type, computed);
    return known == null ? computed : known;
  }

  /** Whether the class belongs to the runtime's loader or to one of its ancestors. */
  static boolean outlivesRuntime(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    for (ClassLoader own = ClassCache.class.getClassLoader(); own != null; own = own.getParent()) {
      if (own == loader) {
        return true;
      }
    }
    return loader == null;
  }
}
