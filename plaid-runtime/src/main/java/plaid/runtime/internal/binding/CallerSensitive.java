package plaid.runtime.internal.binding;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Calls methods like {@code Class.forName}, which search the class loader of whoever called them.
 *
 * <p>That would be the runtime's loader, which need not see the program's class path. So the call
 * is made by a copy of {@link Trampoline}, defined in a child of the program's loader.
 */
final class CallerSensitive {
  private static final ClassCache<InvocationHandler> TRAMPOLINES =
      new ClassCache<>() {
        @Override
        InvocationHandler compute(Class<?> caller) {
          return new Loader(caller.getClassLoader()).newTrampoline();
        }
      };

  private CallerSensitive() {}

  static @Nullable Object invoke(
      Method method, @Nullable Object receiver, @Nullable Object[] arguments) throws Throwable {
    Optional<StackWalker.StackFrame> caller =
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
            .walk(frames -> frames.filter(CallerSensitive::hasOwnLoader).findFirst());
    return caller.isPresent()
        ? TRAMPOLINES.get(caller.get().getDeclaringClass()).invoke(receiver, method, arguments)
        : method.invoke(receiver, arguments);
  }

  private static boolean hasOwnLoader(StackWalker.StackFrame frame) {
    return !ClassCache.outlivesRuntime(frame.getDeclaringClass());
  }

  private static final class Loader extends ClassLoader {
    Loader(ClassLoader parent) {
      super(parent);
    }

    InvocationHandler newTrampoline() {
      try (InputStream in = Trampoline.class.getResourceAsStream("Trampoline.class")) {
        byte[] bytes = Objects.requireNonNull(in, "the runtime lacks a class").readAllBytes();
        Constructor<?> constructor =
            defineClass(Trampoline.class.getName(), bytes, 0, bytes.length)
                .getDeclaredConstructor();
        constructor.setAccessible(true);
        return (InvocationHandler) constructor.newInstance();
      } catch (IOException | ReflectiveOperationException e) {
        throw new IllegalStateException("the runtime cannot copy its own class", e);
      }
    }
  }
}
