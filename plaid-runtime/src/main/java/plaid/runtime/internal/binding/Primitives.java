package plaid.runtime.internal.binding;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Java's primitive types, their boxes and the widenings between them. */
final class Primitives {
  /** Each widens to those after it. {@code char} joins the chain just before {@code int}. */
  private static final List<Class<?>> NUMERIC =
      List.of(byte.class, short.class, int.class, long.class, float.class, double.class);

  private Primitives() {}

  static @Nullable Class<?> named(String name) {
    return switch (name) {
      case "boolean" -> boolean.class;
      case "byte" -> byte.class;
      case "char" -> char.class;
      case "short" -> short.class;
      case "int" -> int.class;
      case "long" -> long.class;
      case "float" -> float.class;
      case "double" -> double.class;
      case "void" -> void.class;
      default -> null;
    };
  }

  /** The box of a primitive type, and any other type itself. */
  static Class<?> box(Class<?> type) {
    if (!type.isPrimitive()) {
      return type;
    } else if (type == int.class) {
      return Integer.class;
    } else if (type == long.class) {
      return Long.class;
    } else if (type == double.class) {
      return Double.class;
    } else if (type == boolean.class) {
      return Boolean.class;
    } else if (type == char.class) {
      return Character.class;
    } else if (type == byte.class) {
      return Byte.class;
    } else if (type == float.class) {
      return Float.class;
    }
    return type == short.class ? Short.class : Void.class;
  }

  /** The primitive type of a box, and any other type itself. */
  static Class<?> unbox(Class<?> type) {
    for (Class<?> primitive : NUMERIC) {
      if (box(primitive) == type) {
        return primitive;
      }
    }
    if (type == Character.class) {
      return char.class;
    }
    return type == Boolean.class ? boolean.class : type;
  }

  /** Java's subtyping, under which a primitive type is a subtype of those that it widens to. */
  static boolean isSubtype(Class<?> type, Class<?> supertype) {
    if (supertype.isAssignableFrom(type)) {
      return true;
    }
    int position = NUMERIC.indexOf(type == char.class ? short.class : type);
    return position >= 0 && position < NUMERIC.indexOf(supertype);
  }
}
