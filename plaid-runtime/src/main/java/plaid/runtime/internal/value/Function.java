package plaid.runtime.internal.value;

import org.jspecify.annotations.Nullable;

/** Code that is a Plaid value. It ignores the receiver that it is called with. */
public abstract class Function extends Code {
  /** The Java objects that stand for this function, oldest first. */
  private record View(Object object, @Nullable View next) {
    static View append(@Nullable View first, Object object) {
      return first == null
          ? new View(object, null)
          : new View(first.object, append(first.next, object));
    }
  }

  /** Read without the lock: a reader that misses a view goes on to {@link #addJavaView}. */
  private @Nullable View views;

  /** The oldest Java object of this type that stands for the function. */
  public final @Nullable Object findJavaView(Class<?> type) {
    for (View view = views; view != null; view = view.next) {
      if (type.isInstance(view.object)) {
        return view.object;
      }
    }
    return null;
  }

  /** Keeps the object and returns it, unless another thread has just added one of the type. */
  public final synchronized Object addJavaView(Class<?> type, Object object) {
    Object earlier = findJavaView(type);
    if (earlier != null) {
      return earlier;
    }
    views = View.append(views, object);
    return object;
  }

  @Override
  public String toString() {
    return signature();
  }
}
