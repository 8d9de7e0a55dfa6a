package plaid.runtime.internal.binding;

import java.lang.reflect.Proxy;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import plaid.runtime.ArgumentException;
import plaid.runtime.PlaidObject;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.Stateful;
import plaid.runtime.internal.value.Unit;

/** Converts values as they pass between Plaid and Java. */
public final class JavaValues {
  /** Shared, because a loop over {@code charAt} would otherwise allocate on each turn. */
  private static final @Nullable String[] CHARACTERS = new String[256];

  private JavaValues() {}

  /** The Plaid value for a Java one. An object or a function that went to Java comes back. */
  public static Object toPlaid(@Nullable Object javaValue) {
    if (javaValue instanceof Integer integer) {
      return integer.longValue();
    } else if (javaValue == null) {
      return Unit.VALUE;
    }
    return javaValue instanceof String || javaValue instanceof Stateful
        ? javaValue
        : rarerToPlaid(javaValue);
  }

  private static Object rarerToPlaid(Object javaValue) {
    if (javaValue instanceof Number number) {
      return JavaNumbers.toPlaid(number);
    } else if (javaValue instanceof Boolean truth) {
      return truth ? Boolean.TRUE : Boolean.FALSE;
    } else if (javaValue instanceof Character character) {
      return stringOf(character);
    }
    return javaValue instanceof Proxy || javaValue instanceof Adapter
        ? Proxies.unwrap(javaValue)
        : withoutView(javaValue);
  }

  /** The classes come first, because ruling out an interface takes the JVM a search. */
  private static Object withoutView(Object javaValue) {
    return (javaValue instanceof AbstractCollection || javaValue instanceof AbstractMap)
            && javaValue instanceof CollectionView view
        ? view.collection()
        : javaValue;
  }

  /** The Java value for a parameter of type {@code Object}. */
  public static @Nullable Object toJava(Object value) {
    if (value instanceof Long integer) {
      return JavaNumbers.smallestBox(integer);
    } else if (value instanceof Stateful object) {
      List<Class<?>> interfaces = Casts.interfacesOf(object);
      return interfaces.isEmpty() ? object : Proxies.of(object, interfaces);
    }
    return value == Unit.VALUE ? null : value;
  }

  /**
   * The Java value for a parameter of this type, boxed if the type is primitive.
   *
   * @throws ArgumentException if the value is of the wrong kind, or out of the type's range
   */
  public static @Nullable Object toJava(Object value, Class<?> type) {
    if (type == Object.class) {
      return toJava(value);
    } else if (type == void.class || (value == Unit.VALUE && !type.isPrimitive())) {
      return null;
    }
    Object converted = convert(value, type);
    if (converted == null) {
      throw CallErrors.mismatch(value, type);
    }
    return converted;
  }

  /** The value as an instance of a Java interface. */
  public static <T> T view(Object value, Class<T> javaInterface) {
    Object converted = toJava(value, javaInterface);
    if (converted == null || javaInterface.isPrimitive()) {
      throw CallErrors.mismatch(value, javaInterface);
    }
    return javaInterface.cast(converted);
  }

  /**
   * {@code value asInstanceOf type}. A Plaid object is itself the result, and implements the
   * interface from now on. A function yields a Java object of the interface, which can be called,
   * and so does a collection that is cast to one of Java's.
   */
  public static Object asInstanceOf(Object value, Object type) {
    if (!(type instanceof Class<?> wanted)) {
      throw new ArgumentException(
          "asInstanceOf needs a Java interface, but was given "
              + Descriptions.of(type)
              + "\nname one, as in o asInstanceOf java.lang.Runnable");
    }
    if (value instanceof Stateful object
        && !wanted.isInstance(object)
        && Interfaces.canImplement(wanted)) {
      if (CollectionViews.formOf(object) != null && CollectionViews.isJavaCollection(wanted)) {
        return view(object, wanted);
      }
      Casts.record(object, wanted);
      return object;
    } else if (value == Unit.VALUE || isInstance(value, wanted)) {
      return value;
    } else if (toPlaid(value) instanceof Function function) {
      return view(function, wanted);
    }
    throw CallErrors.mismatch(value, wanted);
  }

  /**
   * Whether {@code case type} matches the value. Entering Plaid erases which box a number or a
   * character came in, so such a value matches every box that could have held it.
   */
  public static boolean isInstance(Object value, Class<?> type) {
    Class<?> box = Primitives.box(type);
    if (value == Unit.VALUE) {
      return false;
    } else if (box.isInstance(value)) {
      return true;
    } else if (value instanceof Stateful object) {
      return Interfaces.anyExtends(Casts.interfacesOf(object), type);
    } else if (value instanceof String text) {
      return box == Character.class && text.length() == 1;
    }
    return JavaNumbers.couldHaveBeen(value, box);
  }

  static String stringOf(char character) {
    if (character >= CHARACTERS.length) {
      return String.valueOf(character);
    }
    String text = CHARACTERS[character];
    if (text == null) {
      text = String.valueOf(character);
      CHARACTERS[character] = text;
    }
    return text;
  }

  /** Null if there is no conversion. {@link Fit} predicts this from the value's kind alone. */
  private static @Nullable Object convert(Object value, Class<?> type) {
    if (value instanceof Number number) {
      return JavaNumbers.toJava(number, type);
    } else if (Primitives.box(type).isInstance(value)) {
      if (type == PlaidObject.class && toJava(value) instanceof PlaidObject usual) {
        return usual;
      }
      return value;
    } else if (value instanceof String text) {
      return isInstance(text, type) ? Character.valueOf(text.charAt(0)) : null;
    } else if (value instanceof Function function) {
      return Fit.ofFunction(Kind.of(function), type) == Fit.NONE
          ? null
          : Proxies.of(function, type);
    } else if (value instanceof Stateful object && Interfaces.canImplement(type)) {
      return implement(object, type);
    }
    return null;
  }

  private static @Nullable Object implement(Stateful object, Class<?> type) {
    List<Class<?>> interfaces = new ArrayList<>(Casts.interfacesOf(object));
    if (!Interfaces.anyExtends(interfaces, type)) {
      CollectionViews.Form form = CollectionViews.formOf(object);
      if (form != null && CollectionViews.isJavaCollection(type)) {
        return form.fits(type) ? CollectionViews.of(object, form) : null;
      }
      interfaces.add(type);
    }
    return Proxies.of(object, interfaces);
  }
}
