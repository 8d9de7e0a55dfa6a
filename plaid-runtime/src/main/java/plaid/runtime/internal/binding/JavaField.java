package plaid.runtime.internal.binding;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import plaid.runtime.AssignmentException;
import plaid.runtime.internal.value.Reader;
import plaid.runtime.internal.value.Writer;

/** A public field of a Java object or class. */
final class JavaField {
  /** An accessible class that declares or inherits the field. */
  private final Class<?> owner;

  private final Field field;

  private JavaField(Class<?> owner, Field field) {
    this.owner = owner;
    this.field = field;
  }

  static @Nullable JavaField find(Object receiver, String name) {
    for (Class<?> owner : owners(receiver)) {
      Field field = publicField(owner, name);
      if (field != null) {
        return reaches(receiver, field) ? new JavaField(owner, field) : null;
      }
    }
    return null;
  }

  static Set<String> names(Object receiver) {
    Set<String> names = new TreeSet<>();
    for (Class<?> owner : owners(receiver)) {
      for (Field field : publicFields(owner)) {
        if (reaches(receiver, field)) {
          names.add(field.getName());
        }
      }
    }
    return names;
  }

  private static List<Class<?>> owners(Object receiver) {
    Class<?> type = receiver instanceof Class<?> named ? named : receiver.getClass();
    if (JavaClass.isAccessible(type)) {
      return List.of(type);
    }
    List<Class<?>> owners = new ArrayList<>();
    for (Class<?> supertype : JavaClass.supertypes(type)) {
      if (JavaClass.isAccessible(supertype)) {
        owners.add(supertype);
      }
    }
    return owners;
  }

  private static @Nullable Field publicField(Class<?> owner, String name) {
    try {
      return owner.getField(name);
    } catch (NoSuchFieldException e) {
      return null;
    } catch (LinkageError e) {
      throw JavaClass.unusable(owner.getName(), e);
    }
  }

  private static Field[] publicFields(Class<?> owner) {
    try {
      return owner.getFields();
    } catch (LinkageError e) {
      throw JavaClass.unusable(owner.getName(), e);
    }
  }

  private static boolean reaches(Object receiver, Field field) {
    return Modifier.isStatic(field.getModifiers()) || !(receiver instanceof Class);
  }

  /** Such as {@code Point.x}. */
  String name() {
    return owner.getSimpleName() + "." + field.getName();
  }

  Reader reader() {
    if (!JavaClass.isAccessible(field.getDeclaringClass())) {
      return new InheritedReader(handle(false));
    }
    // System.out and its kin are final, and yet System.setOut changes them.
    boolean constant = isStatic() && isFinal() && field.getDeclaringClass() != System.class;
    return new FieldReader(field, constant);
  }

  Writer writer() {
    if (isFinal()) {
      throw new AssignmentException(
          name()
              + " cannot be assigned: the Java field is final\ncopy it to a var, and assign that");
    }
    MethodHandle setter = JavaClass.isAccessible(field.getDeclaringClass()) ? null : handle(true);
    return new FieldWriter(field, setter);
  }

  private boolean isStatic() {
    return Modifier.isStatic(field.getModifiers());
  }

  private boolean isFinal() {
    return Modifier.isFinal(field.getModifiers());
  }

  /** Reflection refuses a field that a public class inherits from a package-private one. */
  private MethodHandle handle(boolean setter) {
    MethodHandles.Lookup lookup = MethodHandles.publicLookup();
    String name = field.getName();
    Class<?> type = field.getType();
    try {
      if (!isStatic()) {
        return setter ? lookup.findSetter(owner, name, type) : lookup.findGetter(owner, name, type);
      }
      MethodHandle handle =
          setter
              ? lookup.findStaticSetter(owner, name, type)
              : lookup.findStaticGetter(owner, name, type);
      return MethodHandles.dropArguments(handle, 0, Object.class);
    } catch (ReflectiveOperationException e) {
      throw Exceptions.rethrow(e);
    }
  }

  private static final class FieldReader extends Reader {
    private final Field field;
    private final boolean constant;
    private volatile @Nullable Object known;

    FieldReader(Field field, boolean constant) {
      this.field = field;
      this.constant = constant;
    }

    @Override
    public Object read(Object receiver) {
      Object value = known;
      if (value != null) {
        return value;
      }
      try {
        value = field.get(receiver);
      } catch (IllegalAccessException e) {
        throw Exceptions.rethrow(e);
      }
      Object converted = JavaValues.toPlaid(value);
      // A constant that is null may only be waiting for its class's initialiser to reach it.
      if (constant && value != null) {
        known = converted;
      }
      return converted;
    }
  }

  private static final class InheritedReader extends Reader {
    private final MethodHandle getter;

    InheritedReader(MethodHandle getter) {
      this.getter = getter;
    }

    @Override
    public Object read(Object receiver) {
      try {
        return JavaValues.toPlaid(getter.invoke(receiver));
      } catch (Throwable thrown) {
        throw Exceptions.rethrow(thrown);
      }
    }
  }

  private static final class FieldWriter extends Writer {
    private final Field field;
    private final @Nullable MethodHandle setter;

    FieldWriter(Field field, @Nullable MethodHandle setter) {
      this.field = field;
      this.setter = setter;
    }

    @Override
    public void write(Object receiver, Object value) {
      Object converted = JavaValues.toJava(value, field.getType());
      try {
        if (setter == null) {
          field.set(receiver, converted);
        } else {
          setter.invoke(receiver, converted);
        }
      } catch (Throwable thrown) {
        throw Exceptions.rethrow(thrown);
      }
    }
  }
}
