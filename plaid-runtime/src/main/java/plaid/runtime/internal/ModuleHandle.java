package plaid.runtime.internal;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import plaid.runtime.PlaidObject;
import plaid.runtime.internal.trace.Traces;

/**
 * What a generated {@code getPackage()} keeps: the default module, once it is wholly initialised.
 */
public final class ModuleHandle {
  /** A class keeps the packages that it asked for, and so their fields, for as long as it lives. */
  private static final ClassValue<Set<Packages>> HELD =
      new ClassValue<>() {
        @Override
        protected Set<Packages> computeValue(Class<?> type) {
          return ConcurrentHashMap.newKeySet();
        }
      };

  private final Class<?> caller;
  private final String packageName;
  private volatile @Nullable PlaidObject ready;

  public ModuleHandle(Class<?> caller, String packageName) {
    this.caller = caller;
    this.packageName = packageName;
  }

  public PlaidObject get() {
    PlaidObject module = ready;
    if (module != null) {
      return module;
    }
    try {
      ClassLoader loader = caller.getClassLoader();
      if (loader != null) {
        HELD.get(caller).add(Packages.of(loader));
      }
      Packages packages = PackageFinder.find(loader, packageName);
      module = packages.defaultModule(packageName);
      ready = packages.isInitialized(packageName) ? module : null;
      return module;
    } catch (RuntimeException e) {
      throw Traces.translate(e);
    }
  }
}
