package plaid.runtime;

import plaid.runtime.internal.ModuleHandle;
import plaid.runtime.internal.binding.JavaValues;

/**
 * Where Java code starts, when it knows a package only by name. It is safe to use from any thread.
 */
public final class Plaid {
  private Plaid() {}

  /**
   * The module of a compiled package, linked and initialised. Every call gives the same object,
   * which is also the one that the package's own {@code getPackage()} gives.
   *
   * @throws LinkException if the package is not on the caller's class path or on {@code PLAIDPATH}
   */
  public static PlaidObject getPackage(String name) {
    Class<?> caller =
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE).getCallerClass();
    return new ModuleHandle(caller, name).get();
  }

  /** Views a Plaid function as a functional interface, or a Plaid object as any interface. */
  public static <T> T as(Object value, Class<T> javaInterface) {
    return JavaValues.view(JavaValues.toPlaid(value), javaInterface);
  }
}
