package plaid.runtime.internal.binding;

import java.lang.reflect.Proxy;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import plaid.runtime.CompositionException;
import plaid.runtime.PlaidObject;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.Stateful;

/**
 * Makes the Java objects that stand for Plaid objects and functions.
 *
 * <p>Java code may compare them by identity, as when it removes a listener. So a value is given the
 * oldest proxy that Java still holds and that has the interfaces wanted, before a new one is made.
 * A function keeps its own; an object has no room, so its proxies are in a weak table.
 */
final class Proxies {
  private static final ProxyTable MADE = new ProxyTable();

  private Proxies() {}

  static Object of(Function function, Class<?> functionalInterface) {
    Object known = function.findJavaView(functionalInterface);
    if (known != null) {
      return known;
    }
    Object made = Adapters.create(function, functionalInterface);
    if (made == null) {
      made = instantiate(new Class<?>[] {functionalInterface}, new Callback(function));
    }
    return function.addJavaView(functionalInterface, made);
  }

  static Object of(Stateful object, List<Class<?>> interfaces) {
    Object known = MADE.find(object, interfaces);
    return known != null ? known : MADE.add(object, interfaces, create(object, interfaces));
  }

  /** The object or function behind one of our proxies, and anything else itself. */
  static Object unwrap(Object value) {
    if (value instanceof Adapter adapter) {
      return adapter.function;
    }
    return value instanceof Proxy
            && Proxy.isProxyClass(value.getClass())
            && Proxy.getInvocationHandler(value) instanceof Callback callback
        ? callback.target()
        : value;
  }

  private static Object create(Stateful target, List<Class<?>> interfaces) {
    Callback callback = new Callback(target);
    Set<Class<?>> own = new LinkedHashSet<>(interfaces);
    // PlaidObject comes last, so an interface with a get(String) of its own keeps it.
    Set<Class<?>> all = new LinkedHashSet<>(own);
    all.add(PlaidObject.class);
    try {
      return instantiate(all.toArray(new Class<?>[0]), callback);
    } catch (CompositionException clashWithPlaidObject) {
      return instantiate(own.toArray(new Class<?>[0]), callback);
    }
  }

  /** Defines the proxy class in the first loader that can see all its interfaces. */
  private static Object instantiate(Class<?>[] interfaces, Callback callback) {
    IllegalArgumentException refusal = null;
    for (int i = 0; i <= interfaces.length; i++) {
      ClassLoader loader = (i < interfaces.length ? interfaces[i] : Proxies.class).getClassLoader();
      boolean jdk = loader == null || loader == ClassLoader.getPlatformClassLoader();
      if (!jdk || i == interfaces.length) {
        try {
          return Proxy.newProxyInstance(loader, interfaces, callback);
        } catch (IllegalArgumentException e) {
          refusal = e;
        }
      }
    }
    StringJoiner names = new StringJoiner(" and ");
    for (Class<?> type : interfaces) {
      names.add(type.getTypeName());
    }
    throw new CompositionException(
        Descriptions.of(callback.target())
            + " cannot implement "
            + names
            + (refusal == null ? "" : ": " + refusal.getMessage())
            + "\nuse a separate object for each interface, and none that is sealed");
  }
}
