package plaid.runtime.internal.binding;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;
import plaid.runtime.ArgumentException;
import plaid.runtime.internal.value.Code;

/**
 * A signature-polymorphic method of {@link MethodHandle} or {@link VarHandle}. Reflection cannot
 * call these, and their parameter types are the receiver's and not their declaration's.
 */
final class PolymorphicCall extends Code {
  private final String name;

  private PolymorphicCall(String name) {
    this.name = name;
  }

  static @Nullable Code find(Object receiver, String name) {
    if (receiver instanceof MethodHandle) {
      return name.equals("invoke") || name.equals("invokeExact") ? new PolymorphicCall(name) : null;
    } else if (receiver instanceof VarHandle) {
      for (VarHandle.AccessMode mode : VarHandle.AccessMode.values()) {
        if (mode.methodName().equals(name)) {
          return new PolymorphicCall(name);
        }
      }
    }
    return null;
  }

  @Override
  public int arity() {
    return ANY_ARITY;
  }

  @Override
  public String signature() {
    return "the handle's " + name;
  }

  @Override
  protected Object adapt(Object self, Object[] arguments) {
    MethodHandle handle =
        self instanceof VarHandle variable
            ? variable.toMethodHandle(VarHandle.AccessMode.valueFromMethodName(name))
            : (MethodHandle) self;
    if (handle.isVarargsCollector()) {
      handle = fixArity(handle, arguments);
    }
    MethodType type = handle.type();
    if (type.parameterCount() != arguments.length) {
      throw new ArgumentException(
          signature()
              + " was given the wrong number of arguments: "
              + arguments.length
              + "\npass arguments that fit "
              + type);
    }
    @Nullable Object[] converted = new Object[arguments.length];
    for (int i = 0; i < converted.length; i++) {
      converted[i] = JavaValues.toJava(arguments[i], type.parameterType(i));
    }
    try {
      return JavaValues.toPlaid(handle.invokeWithArguments(converted));
    } catch (Throwable thrown) {
      throw Exceptions.rethrow(thrown);
    }
  }

  private static MethodHandle fixArity(MethodHandle handle, Object[] arguments) {
    Class<?> array = handle.type().lastParameterType();
    int fixed = handle.type().parameterCount() - 1;
    boolean arrayGiven = arguments.length == fixed + 1 && array.isInstance(arguments[fixed]);
    return arrayGiven || arguments.length < fixed
        ? handle.asFixedArity()
        : handle.asFixedArity().asCollector(array, arguments.length - fixed);
  }
}
