package plaid.runtime.internal.binding;

import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.value.Code;

/**
 * Finds the {@link DirectCall} for a member, if it has one.
 *
 * <p>The tables that it consults return {@code Object}. Were they to return a class of ours, the
 * verifier would load every entry to check that it is one, and each start would pay for them all.
 */
final class DirectCalls {
  /** The types with a table of virtual calls, each before those that it extends. */
  private static final List<Class<?>> APIS =
      List.of(
          List.class,
          Deque.class,
          Queue.class,
          Collection.class,
          Map.class,
          Map.Entry.class,
          Iterator.class,
          Random.class);

  private DirectCalls() {}

  static @Nullable Code find(Object receiver, String name) {
    if (receiver instanceof Class<?> type) {
      return bind(ofClass(type, name), type, name, Scope.STATIC);
    } else if (receiver instanceof String) {
      return bind(DirectStrings.ofString(name), String.class, name, Scope.INSTANCE);
    } else if (receiver instanceof StringBuilder) {
      return bind(DirectStrings.ofBuilder(name), StringBuilder.class, name, Scope.BOTH);
    }
    Class<?> type = receiver.getClass();
    for (Class<?> api : APIS) {
      Object entry = api.isInstance(receiver) ? ofApi(api, name) : null;
      if (entry != null) {
        return addsOverloads(type, api, name) ? null : bind(entry, type, name, Scope.BOTH);
      }
    }
    return null;
  }

  /**
   * What a table gives for a name that it lacks. With a plain {@code null} in its place, javac 25
   * tells the verifier that the table's switch yields a {@code DirectCall}.
   */
  static @Nullable Object none() {
    return null;
  }

  private static @Nullable Code bind(
      @Nullable Object entry, Class<?> type, String name, Scope scope) {
    return entry == null ? null : ((DirectCall) entry).standFor(type, name, scope);
  }

  private static @Nullable Object ofClass(Class<?> type, String name) {
    if (name.equals("new")) {
      return DirectConstructors.of(type);
    }
    return switch (type.getName()) {
      case "java.lang.Math" -> DirectMath.ofMath(name);
      case "java.lang.Integer" -> DirectStatics.ofInteger(name);
      case "java.lang.Long" -> DirectStatics.ofLong(name);
      case "java.lang.Double" -> DirectStatics.ofDouble(name);
      case "java.lang.Character" -> DirectStatics.ofCharacter(name);
      case "java.lang.System" -> DirectStatics.ofSystem(name);
      default -> null;
    };
  }

  private static @Nullable Object ofApi(Class<?> api, String name) {
    return switch (api.getName()) {
      case "java.util.List" -> DirectCollections.ofList(name);
      case "java.util.Deque" -> DirectCollections.ofDeque(name);
      case "java.util.Queue" -> DirectCollections.ofQueue(name);
      case "java.util.Collection" -> DirectCollections.ofCollection(name);
      case "java.util.Map" -> DirectMaps.ofMap(name);
      case "java.util.Map$Entry" -> DirectMaps.ofEntry(name);
      case "java.util.Iterator" -> DirectSources.ofIterator(name);
      case "java.util.Random" -> DirectSources.ofRandom(name);
      default -> null;
    };
  }

  /** Whether the class has a rival to one of the API's methods, or narrows its parameters. */
  private static boolean addsOverloads(Class<?> type, Class<?> api, String name) {
    List<Overload> expected = JavaClass.of(api).methods(name, Scope.INSTANCE);
    for (Overload own : JavaClass.of(type).methods(name, Scope.BOTH)) {
      boolean competes = false;
      boolean known = false;
      for (Overload declared : expected) {
        competes |= own.takes(declared.parameters().size());
        known |= own.parameters().equals(declared.parameters());
      }
      if (competes && !known) {
        return true;
      }
    }
    return false;
  }
}
