package plaid.runtime.internal;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.description.JavaNames;
import plaid.runtime.internal.description.PackageDescription;

/** Defines one package's classes again, for a fresh module. Every other class is its parent's. */
final class ModuleLoader extends ClassLoader {
  private static final AtomicLong COUNT = new AtomicLong();

  private final Set<String> fileClasses = new HashSet<>();
  private @Nullable ModuleInstance module;

  ModuleLoader(ClassLoader parent, List<PackageDescription> parts) {
    // Stack frames tell one module from another by their loaders' names.
    super("plaid-module-" + COUNT.incrementAndGet(), parent);
    parts.forEach(part -> part.files().forEach(file -> fileClasses.add(file.className())));
  }

  ModuleInstance module() {
    return Objects.requireNonNull(module);
  }

  void serve(ModuleInstance served) {
    module = served;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!fileClasses.contains(JavaNames.fileClassOf(name))) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      try {
        byte[] code = Packages.read(getParent(), name.replace('.', '/') + ".class");
        return defineClass(name, code, 0, code.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }
}
