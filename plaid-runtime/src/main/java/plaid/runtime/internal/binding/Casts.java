package plaid.runtime.internal.binding;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.value.Stateful;

/**
 * The interfaces that objects were given by {@code asInstanceOf}.
 *
 * <p>They are kept beside the object and not in a wrapper, so the result of the cast is the object
 * itself: it still matches its states, changes state, and is the same when it returns from Java.
 */
final class Casts {
  /** Latest first. The classes are held weakly since a dead object's entry may linger. */
  private static final WeakIdentityMap<List<WeakReference<Class<?>>>> ALL = new WeakIdentityMap<>();

  /** Most programs never cast, and so need not look in the table for each object they pass. */
  private static boolean used;

  private Casts() {}

  static synchronized void record(Stateful object, Class<?> javaInterface) {
    List<WeakReference<Class<?>>> casts = new ArrayList<>();
    casts.add(new WeakReference<>(javaInterface));
    for (WeakReference<Class<?>> earlier : castsOf(object)) {
      if (!earlier.refersTo(javaInterface)) {
        casts.add(earlier);
      }
    }
    ALL.put(object, casts);
    used = true;
  }

  /** The interfaces of the object's present state, and those that it was cast to. */
  static List<Class<?>> interfacesOf(Stateful object) {
    return used ? withCasts(object) : object.interfaces();
  }

  private static List<Class<?>> withCasts(Stateful object) {
    List<WeakReference<Class<?>>> casts = castsOf(object);
    if (casts.isEmpty()) {
      return object.interfaces();
    }
    List<Class<?>> all = new ArrayList<>(object.interfaces());
    for (WeakReference<Class<?>> cast : casts) {
      Class<?> type = cast.get();
      if (type != null && !all.contains(type)) {
        all.add(type);
      }
    }
    return all;
  }

  static @Nullable Class<?> latest(Stateful object) {
    List<WeakReference<Class<?>>> casts = castsOf(object);
    return casts.isEmpty() ? null : casts.get(0).get();
  }

  private static List<WeakReference<Class<?>>> castsOf(Stateful object) {
    List<WeakReference<Class<?>>> casts = used ? ALL.get(object) : null;
    return casts == null ? List.of() : casts;
  }
}
