package plaid.runtime.internal.binding;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One method or constructor that a call may choose, and the ways to run it. */
final class Overload {
  private final Class<?> owner;
  private final Executable member;
  private final List<Class<?>> parameters;
  private final boolean varargs;

  /**
   * Describes a member.
   *
   * @param owner an accessible class that declares or inherits the member
   * @param signature what gives the parameter types: the member, or the target of a bridge
   */
  Overload(Class<?> owner, Executable member, Executable signature) {
    this.owner = owner;
    this.member = member;
    this.parameters = List.of(signature.getParameterTypes());
    this.varargs = signature.isVarArgs();
  }

  Class<?> owner() {
    return owner;
  }

  List<Class<?>> parameters() {
    return parameters;
  }

  boolean isVarargs() {
    return varargs;
  }

  /** Whether it takes no receiver, as a constructor does not. */
  boolean isStatic() {
    return member instanceof Constructor || Modifier.isStatic(member.getModifiers());
  }

  boolean isDefault() {
    return member instanceof Method method && method.isDefault();
  }

  boolean takes(int count) {
    return varargs ? count >= parameters.size() - 1 : count == parameters.size();
  }

  /** The type that an argument must have; {@code collecting} gathers the last into an array. */
  Class<?> parameter(int position, boolean collecting) {
    int last = parameters.size() - 1;
    return collecting && position >= last
        ? parameters.get(last).getComponentType()
        : parameters.get(position);
  }

  /** Such as {@code Math.max}. */
  String name() {
    return owner.getSimpleName() + "." + (member instanceof Method ? member.getName() : "new");
  }

  /** Calls with Java values, at no cost in set-up. What the member throws is thrown as it is. */
  @Nullable Object invoke(@Nullable Object receiver, @Nullable Object[] arguments)
      throws Throwable {
    if (owner != member.getDeclaringClass()) {
      MethodHandle handle = handle();
      return (isStatic() ? handle : handle.bindTo(receiver)).invokeWithArguments(arguments);
    }
    try {
      if (!(member instanceof Method method)) {
        return ((Constructor<?>) member).newInstance(arguments);
      }
      return asksForCallersLoader()
          ? CallerSensitive.invoke(method, receiver, arguments)
          : method.invoke(receiver, arguments);
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }

  /**
   * A handle of fixed arity, with the receiver first if there is one.
   *
   * @throws IllegalAccessException if the member is caller-sensitive
   */
  MethodHandle handle() throws ReflectiveOperationException {
    MethodHandles.Lookup lookup = MethodHandles.publicLookup();
    if (!(member instanceof Method method)) {
      return lookup.unreflectConstructor((Constructor<?>) member).asFixedArity();
    } else if (owner == method.getDeclaringClass()) {
      return lookup.unreflect(method).asFixedArity();
    }
    MethodType type = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
    return isStatic()
        ? lookup.findStatic(owner, method.getName(), type).asFixedArity()
        : lookup.findVirtual(owner, method.getName(), type).asFixedArity();
  }

  /** The JDK's own mark is an annotation, and reading annotations would slow every start. */
  private boolean asksForCallersLoader() {
    return switch (owner.getName()) {
      case "java.lang.Class" -> member.getName().equals("forName");
      case "java.util.ResourceBundle", "java.sql.DriverManager" -> isStatic();
      default -> false;
    };
  }

  @Override
  public String toString() {
    StringJoiner list = new StringJoiner(", ", name() + "(", ")");
    for (int i = 0; i < parameters.size(); i++) {
      boolean collects = varargs && i == parameters.size() - 1;
      list.add(parameter(i, collects).getSimpleName() + (collects ? "..." : ""));
    }
    return list.toString();
  }
}
