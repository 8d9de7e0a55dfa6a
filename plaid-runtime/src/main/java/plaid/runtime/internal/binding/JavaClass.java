package plaid.runtime.internal.binding;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;
import plaid.runtime.LinkException;

/**
 * The methods, constructors and nested classes of a class that Plaid can reach.
 *
 * <p>An object's class is often private to its library, like that of {@code List.of()}, and the JVM
 * refuses a call through it. Each of its public methods is therefore called through an accessible
 * supertype that has the same signature, and is out of reach if there is none.
 *
 * <p>Bridge methods need sorting out. One that differs from its target only in its return type is a
 * duplicate. One that erases a generic parameter, like {@code Long.compareTo(Object)}, would accept
 * arguments that it then fails to cast, so it is dropped; if it is the only way in, it stays but
 * takes its target's parameter types. One that republishes a method of a package-private
 * superclass, like {@code StringBuilder.length()}, is as good as any method.
 */
final class JavaClass {
  private static final ClassCache<JavaClass> ALL =
      new ClassCache<>() {
        @Override
        JavaClass compute(Class<?> type) {
          return new JavaClass(type);
        }
      };

  private final Class<?> type;
  private final ConcurrentMap<String, List<Overload>> methodsByName = new ConcurrentHashMap<>();

  private JavaClass(Class<?> type) {
    this.type = type;
  }

  static JavaClass of(Class<?> type) {
    return ALL.get(type);
  }

  static boolean isAccessible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && type.getModule().isExported(type.getPackageName(), JavaClass.class.getModule());
  }

  /** The type, its superclasses and its interfaces, nearest first. */
  static List<Class<?>> supertypes(Class<?> type) {
    List<Class<?>> all = new ArrayList<>();
    for (Class<?> next = type; next != null; next = next.getSuperclass()) {
      all.add(next);
    }
    for (int i = 0; i < all.size(); i++) {
      for (Class<?> implemented : all.get(i).getInterfaces()) {
        if (!all.contains(implemented)) {
          all.add(implemented);
        }
      }
    }
    return all;
  }

  static LinkException unusable(String className, LinkageError cause) {
    String advice =
        cause instanceof UnsupportedClassVersionError
            ? "run on a newer Java, or compile the class for this one"
            : "put all that it depends on, in matching versions, on the class path";
    LinkException error =
        new LinkException(
            "the Java class " + className + " cannot be loaded: " + cause + "\n" + advice);
    error.initCause(cause);
    return error;
  }

  List<Overload> methods(String name, Scope scope) {
    List<Overload> all = methodsByName.get(name);
    if (all == null) {
      all = findMethods(name);
      // Names that miss come from programs, so there is no bound on them.
      if (!all.isEmpty()) {
        methodsByName.put(name, all);
      }
    }
    List<Overload> inScope = new ArrayList<>();
    for (Overload overload : all) {
      if (scope.includes(overload.isStatic())) {
        inScope.add(overload);
      }
    }
    return inScope;
  }

  Set<String> methodNames(Scope scope) {
    Set<String> names = new TreeSet<>();
    for (Method method : publicMethods()) {
      if (!methods(method.getName(), scope).isEmpty()) {
        names.add(method.getName());
      }
    }
    return names;
  }

  List<Overload> constructors() {
    List<Overload> constructors = new ArrayList<>();
    if (isAccessible(type) && !Modifier.isAbstract(type.getModifiers())) {
      try {
        for (Constructor<?> constructor : type.getConstructors()) {
          constructors.add(new Overload(type, constructor, constructor));
        }
      } catch (LinkageError e) {
        throw unusable(type.getName(), e);
      }
    }
    return constructors;
  }

  /** The public member classes, inherited ones included, by simple name. */
  Map<String, Class<?>> nestedClasses() {
    Map<String, Class<?>> nested = new HashMap<>();
    try {
      for (Class<?> supertype : supertypes(type)) {
        for (Class<?> member : supertype.getDeclaredClasses()) {
          if (isAccessible(member)) {
            nested.putIfAbsent(member.getSimpleName(), member);
          }
        }
      }
    } catch (LinkageError e) {
      throw unusable(type.getName(), e);
    }
    return nested;
  }

  private Method[] publicMethods() {
    try {
      return type.getMethods();
    } catch (LinkageError e) {
      throw unusable(type.getName(), e);
    }
  }

  private List<Overload> findMethods(String name) {
    Map<List<Class<?>>, Method> distinct = new LinkedHashMap<>();
    for (Method method : publicMethods()) {
      if (method.getName().equals(name)) {
        List<Class<?>> parameters = List.of(method.getParameterTypes());
        Method rival = distinct.get(parameters);
        if (rival == null || rival.getReturnType().isAssignableFrom(method.getReturnType())) {
          distinct.put(parameters, method);
        }
      }
    }
    List<Overload> overloads = new ArrayList<>();
    for (Method method : distinct.values()) {
      List<Method> targets = genericTargets(method, distinct.values());
      boolean redundant = false;
      for (Method target : targets) {
        redundant |= reach(target, target) != null;
      }
      Overload overload =
          redundant ? null : reach(method, targets.size() == 1 ? targets.get(0) : method);
      if (overload != null) {
        overloads.add(overload);
      }
    }
    return List.copyOf(overloads);
  }

  /** The methods that this one may forward to, if it is a bridge that erases a parameter. */
  private static List<Method> genericTargets(Method method, Collection<Method> siblings) {
    List<Method> targets = new ArrayList<>();
    if (method.isBridge()) {
      for (Method sibling : siblings) {
        if (!sibling.isBridge() && Interfaces.narrowsParameters(sibling, method)) {
          targets.add(sibling);
        }
      }
    }
    return targets.isEmpty() || republishes(method) ? List.of() : targets;
  }

  private static boolean republishes(Method bridge) {
    Class<?> superclass = bridge.getDeclaringClass().getSuperclass();
    Method inherited = superclass == null ? null : sameSignatureIn(superclass, bridge);
    return inherited != null
        && !inherited.isBridge()
        && !Modifier.isPublic(inherited.getDeclaringClass().getModifiers())
        && Arrays.equals(inherited.getGenericParameterTypes(), inherited.getParameterTypes());
  }

  /** A legal way to call the method, or null. Reflection needs an accessible declaration. */
  private @Nullable Overload reach(Method method, Method signature) {
    if (isAccessible(method.getDeclaringClass())) {
      return new Overload(method.getDeclaringClass(), method, signature);
    }

    Overload throughHeir = null;
    for (Class<?> supertype : supertypes(type)) {
      Method found = isAccessible(supertype) ? sameSignatureIn(supertype, method) : null;
      if (found == null || (isStatic(method) ? !found.equals(method) : isStatic(found))) {
        continue;
      }
      if (isAccessible(found.getDeclaringClass())) {
        return new Overload(found.getDeclaringClass(), found, signature);
      } else if (throughHeir == null) {
        throughHeir = new Overload(supertype, found, signature);
      }
    }
    return throughHeir;
  }

  private static boolean isStatic(Method method) {
    return Modifier.isStatic(method.getModifiers());
  }

  private static @Nullable Method sameSignatureIn(Class<?> type, Method method) {
    try {
      return type.getMethod(method.getName(), method.getParameterTypes());
    } catch (NoSuchMethodException e) {
      return null;
    }
  }
}
