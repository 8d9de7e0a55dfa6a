package plaid.runtime.internal.binding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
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

  static List<@Nullable Object> elements(Stateful collection) {
    List<@Nullable Object> elements = new ArrayList<>();
    for (Object element : collection.as(Iterable.class)) {
      elements.add(element);
    }
    return elements;
  }

  static int sizeOf(Stateful collection) {
    return ((Number) Objects.requireNonNull(collection.invoke("size"))).intValue();
  }

  static boolean ask(Stateful collection, String method, @Nullable Object argument) {
    return Boolean.TRUE.equals(collection.invoke(method, argument));
  }
}
