package plaid.runtime.internal.binding;

import java.lang.reflect.Modifier;
import plaid.runtime.MissingMemberException;
import plaid.runtime.internal.value.Code;

/** {@code C.new(...)} for a class that cannot be instantiated: it says why not. */
final class NoConstructor extends Code {
  private final Class<?> type;

  NoConstructor(Class<?> type) {
    this.type = type;
  }

  @Override
  public int arity() {
    return ANY_ARITY;
  }

  @Override
  public String signature() {
    return type.getSimpleName() + ".new";
  }

  @Override
  protected Object adapt(Object self, Object[] arguments) {
    throw new MissingMemberException(
        "new is not available: " + type.getTypeName() + " " + reasonAndAdvice());
  }

  private String reasonAndAdvice() {
    if (type.isPrimitive()) {
      return "is a primitive type\nwrite a literal instead";
    } else if (type.isArray()) {
      return "is an array type\nuse java.lang.reflect.Array.newInstance(elementClass, length)";
    } else if (type.isInterface()) {
      return "is an interface\ncreate a class that implements it, or write new "
          + type.getSimpleName()
          + " with { ... }";
    } else if (type.isEnum()) {
      return "is an enum\nuse one of its constants";
    } else if (Modifier.isAbstract(type.getModifiers())) {
      return "is an abstract class\ncreate one of its subclasses, or call a method that makes one";
    } else if (!JavaClass.isAccessible(type)) {
      return "is not a public class\nmake it public, or call a method that makes one";
    }
    return "has no public constructor\ncall a method that makes one, or use its static members";
  }
}
