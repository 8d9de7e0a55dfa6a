package plaid.runtime.internal.binding;

import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import plaid.runtime.AssignmentException;
import plaid.runtime.LinkException;
import plaid.runtime.internal.value.BoundMethod;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.NativeMethod;
import plaid.runtime.internal.value.Rational;
import plaid.runtime.internal.value.Reader;
import plaid.runtime.internal.value.Stateful;
import plaid.runtime.internal.value.Writer;

/**
 * Finds the members of Java objects and classes.
 *
 * <p>What it returns for a {@code Class} serves that one, and otherwise every receiver of the same
 * class. Code learns from the arguments that it is given, so each site should ask for its own and
 * keep it.
 */
public final class JavaMembers {
  private static final String NEW = "new";

  private JavaMembers() {}

  /**
   * The code for {@code receiver.name(...)}, or null if there is no such member.
   *
   * @param hints empty, or for each argument the type {@code T} if it was written {@code e as T}
   */
  public static @Nullable Code method(
      Object receiver, String name, List<@Nullable Class<?>> hints) {
    Code direct = hints.isEmpty() ? DirectCalls.find(receiver, name) : null;
    return direct != null ? direct : generalMethod(receiver, name, hints);
  }

  static @Nullable Code generalMethod(
      Object receiver, String name, List<@Nullable Class<?>> hints) {
    Code code =
        receiver instanceof Class<?> type
            ? methodOfClass(type, name, hints)
            : methodOfInstance(receiver, name, hints);
    if (code != null) {
      return code;
    }
    JavaField field = JavaField.find(receiver, name);
    return field == null ? null : new FieldCall(field);
  }

  /** Reads {@code receiver.name}: a field, a nested class or a bound method. Null if none. */
  public static @Nullable Reader reader(Object receiver, String name) {
    JavaField field = JavaField.find(receiver, name);
    if (field != null) {
      return field.reader();
    }
    if (receiver instanceof Class<?> type) {
      Class<?> named = name.equals("class") ? type : JavaClass.of(type).nestedClasses().get(name);
      if (named != null) {
        return new ClassReader(named);
      }
    } else if (isArrayLength(receiver, name)) {
      return ArrayMembers.lengthReader();
    }
    Code code = method(receiver, name, List.of());
    return code == null ? null : new MethodReader(name, code);
  }

  /**
   * Assigns {@code receiver.name}, or is null if there is no such field.
   *
   * @throws AssignmentException if the field is final
   */
  public static @Nullable Writer writer(Object receiver, String name) {
    if (isArrayLength(receiver, name)) {
      throw new AssignmentException(
          "the length of an array cannot be assigned\n"
              + "make a new array with java.util.Arrays.copyOf(array, length)");
    }
    JavaField field = JavaField.find(receiver, name);
    return field == null ? null : field.writer();
  }

  /** The names of all the receiver's members. */
  public static Set<String> names(Object receiver) {
    Set<String> names = new TreeSet<>(JavaField.names(receiver));
    JavaClass own = JavaClass.of(receiver.getClass());
    names.addAll(own.methodNames(scopeOf(receiver)));
    if (receiver instanceof Class<?> type) {
      JavaClass named = JavaClass.of(type);
      names.addAll(named.methodNames(Scope.STATIC));
      names.addAll(named.nestedClasses().keySet());
      if (!named.constructors().isEmpty()) {
        names.add(NEW);
      }
    } else if (receiver instanceof Long) {
      names.addAll(JavaClass.of(BigInteger.class).methodNames(Scope.INSTANCE));
    } else if (receiver.getClass().isArray()) {
      names.addAll(ArrayMembers.NAMES);
    }
    return names;
  }

  /** A default method of one of the object's interfaces, or null if there is none. */
  public static @Nullable Code defaultMethod(Stateful object, String name) {
    Map<List<Class<?>>, Overload> defaults = new LinkedHashMap<>();
    for (Class<?> type : Casts.interfacesOf(object)) {
      for (Overload overload : JavaClass.of(type).methods(name, Scope.INSTANCE)) {
        if (overload.isDefault()) {
          // The call goes through the object's proxy, so any one of a signature will do.
          defaults.putIfAbsent(overload.parameters(), overload);
        }
      }
    }
    return JavaCall.of(new ArrayList<>(defaults.values()), List.of());
  }

  /** The code for {@code javaObject(...)}, or null unless it has one functional interface. */
  public static @Nullable Code functional(Object javaObject) {
    Method method = Interfaces.functionalMethodOfClass(javaObject.getClass());
    if (method == null) {
      return null;
    }
    List<Overload> overloads = new ArrayList<>();
    for (Overload overload :
        JavaClass.of(javaObject.getClass()).methods(method.getName(), Scope.INSTANCE)) {
      if (overload.parameters().size() == method.getParameterCount()) {
        overloads.add(overload);
      }
    }
    return JavaCall.of(overloads, List.of());
  }

  /** The class or primitive type of this name, not yet initialised. */
  public static Class<?> load(ClassLoader loader, String binaryName) {
    Class<?> primitive = Primitives.named(binaryName);
    if (primitive != null) {
      return primitive;
    }
    try {
      return Class.forName(binaryName, false, loader);
    } catch (ClassNotFoundException e) {
      throw new LinkException(
          "the Java class "
              + binaryName
              + " was not found\nadd its jar or directory to the class path, with -cp");
    } catch (LinkageError e) {
      throw JavaClass.unusable(binaryName, e);
    }
  }

  static @Nullable Code methodOfClass(Class<?> type, String name, List<@Nullable Class<?>> hints) {
    JavaClass named = JavaClass.of(type);
    if (name.equals(NEW)) {
      Code constructors = JavaCall.of(named.constructors(), hints);
      return constructors != null ? constructors : new NoConstructor(type);
    }
    // Reflecting on Class is costly, and most static calls never need it.
    return JavaCall.withFallback(named.methods(name, Scope.STATIC), Class.class, name, hints);
  }

  private static @Nullable Code methodOfInstance(
      Object receiver, String name, List<@Nullable Class<?>> hints) {
    Class<?> type = receiver.getClass();
    Code special =
        type.isArray() ? ArrayMembers.method(receiver, name) : PolymorphicCall.find(receiver, name);
    if (special != null) {
      return special;
    }
    List<Overload> own = JavaClass.of(type).methods(name, scopeOf(receiver));
    if (!(receiver instanceof Long)) {
      return JavaCall.of(own, hints);
    }
    // Whether an Integer is held as a Long or as a BigInteger must not show.
    if (name.equals("equals")) {
      return new IntegerEquals();
    }
    return JavaCall.withFallback(
        name.equals("compareTo") ? List.of() : own, BigInteger.class, name, hints);
  }

  /** Java reaches statics through an instance, but {@code 255.toString(16)} must not mean that. */
  private static Scope scopeOf(Object receiver) {
    boolean value =
        receiver instanceof String
            || receiver instanceof Long
            || receiver instanceof BigInteger
            || receiver instanceof Double
            || receiver instanceof Rational
            || receiver instanceof Boolean
            || receiver instanceof Class;
    return value ? Scope.INSTANCE : Scope.BOTH;
  }

  private static boolean isArrayLength(Object receiver, String name) {
    return name.equals("length") && receiver.getClass().isArray();
  }

  private static final class ClassReader extends Reader {
    private final Class<?> type;

    ClassReader(Class<?> type) {
      this.type = type;
    }

    @Override
    public Object read(Object receiver) {
      return type;
    }
  }

  private static final class MethodReader extends Reader {
    private final String name;
    private final Code code;

    MethodReader(String name, Code code) {
      this.name = name;
      this.code = code;
    }

    @Override
    public Object read(Object receiver) {
      return new BoundMethod(receiver, name, Code.ANY_ARITY) {
        @Override
        protected Code find(Object bound) {
          return code;
        }
      };
    }
  }

  /** {@code Long.equals} would be handed a {@code java.lang.Integer}, and so be false. */
  private static final class IntegerEquals extends NativeMethod {
    IntegerEquals() {
      super("Integer.equals(other)", 1);
    }

    @Override
    public Object call1(Object self, Object other) {
      return self.equals(other);
    }
  }
}
