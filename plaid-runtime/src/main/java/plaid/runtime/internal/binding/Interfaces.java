package plaid.runtime.internal.binding;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells which Java interfaces a Plaid object or function can stand for. */
final class Interfaces {
  private static final ClassCache<Optional<Method>> FUNCTIONAL_METHODS =
      new ClassCache<>() {
        @Override
        Optional<Method> compute(Class<?> type) {
          return Optional.ofNullable(
              type.isInterface() ? soleAbstractMethod(type) : soleFunctionalMethod(type));
        }
      };

  private Interfaces() {}

  static boolean canImplement(Class<?> type) {
    return type.isInterface() && !type.isSealed();
  }

  static boolean anyExtends(List<Class<?>> interfaces, Class<?> type) {
    for (Class<?> implemented : interfaces) {
      if (type.isAssignableFrom(implemented)) {
        return true;
      }
    }
    return false;
  }

  /** The one abstract method of a functional interface, and null for any other type. */
  static @Nullable Method functionalMethod(Class<?> type) {
    return type.isInterface() ? FUNCTIONAL_METHODS.get(type).orElse(null) : null;
  }

  /** The method that makes a class's instances functions, or null if there is not exactly one. */
  static @Nullable Method functionalMethodOfClass(Class<?> type) {
    return FUNCTIONAL_METHODS.get(type).orElse(null);
  }

  /** Whether each parameter type of one method is a subtype of the other's. */
  static boolean narrowsParameters(Method one, Method other) {
    Class<?>[] narrow = one.getParameterTypes();
    Class<?>[] wide = other.getParameterTypes();
    boolean narrows = narrow.length == wide.length;
    for (int i = 0; narrows && i < narrow.length; i++) {
      narrows = wide[i].isAssignableFrom(narrow[i]);
    }
    return narrows;
  }

  private static @Nullable Method soleAbstractMethod(Class<?> type) {
    if (!canImplement(type) || type.isAnnotation()) {
      return null;
    }
    List<Method> methods = new ArrayList<>();
    for (Method method : type.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers()) && !redeclaresObjectMethod(method)) {
        methods.add(method);
      }
    }
    return sole(methods);
  }

  private static @Nullable Method soleFunctionalMethod(Class<?> type) {
    boolean lambda =
        type.isSynthetic() || Proxy.isProxyClass(type) || Adapter.class.isAssignableFrom(type);
    List<Method> methods = new ArrayList<>();
    for (Class<?> supertype : lambda ? List.of(type.getInterfaces()) : JavaClass.supertypes(type)) {
      Method method = functionalMethod(supertype);
      if (method != null && (lambda || !hasOneMethodByChance(supertype))) {
        methods.add(method);
      }
    }
    return sole(methods);
  }

  /** Being {@code Comparable} or {@code Iterable} does not make a string or a list a function. */
  private static boolean hasOneMethodByChance(Class<?> type) {
    return type.getModule().equals(Object.class.getModule())
        && !type.isAnnotationPresent(FunctionalInterface.class);
  }

  /** The method, if all of these are one method that several interfaces declare. */
  private static @Nullable Method sole(List<Method> methods) {
    Method sole = null;
    for (Method method : methods) {
      if (sole == null || refines(method, sole)) {
        sole = method;
      } else if (!refines(sole, method)) {
        return null;
      }
    }
    return sole;
  }

  private static boolean refines(Method one, Method other) {
    return one.equals(other)
        || (one.getName().equals(other.getName())
            && one.getDeclaringClass() != other.getDeclaringClass()
            && narrowsParameters(one, other));
  }

  private static boolean redeclaresObjectMethod(Method method) {
    return switch (method.getName()) {
      case "equals" -> Arrays.equals(method.getParameterTypes(), new Class<?>[] {Object.class});
      case "hashCode", "toString" -> method.getParameterCount() == 0;
      default -> false;
    };
  }
}
