package plaid.runtime.internal;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plaid.runtime.LinkException;

/** Finds a package that a running program names, which the compiler may never have heard of. */
final class PackageFinder {
  private PackageFinder() {}

  /**
   * Tries the caller's class path, the thread's, source that can be compiled, and then PLAIDPATH.
   */
  static Packages find(@Nullable ClassLoader caller, String name) {
    List<ClassLoader> loaders =
        Stream.of(
                caller,
                Thread.currentThread().getContextClassLoader(),
                PackageFinder.class.getClassLoader())
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    for (ClassLoader loader : loaders) {
      if (Packages.of(loader).has(name)) {
        return Packages.of(loader);
      }
    }
    for (ClassLoader loader : loaders) {
      if (loader instanceof PackageCompiler compiler) {
        compiler.compile(name);
        if (Packages.of(loader).has(name)) {
          return Packages.of(loader);
        }
      }
    }
    Packages onPath = Packages.of(loaders.get(0)).withPlaidPath();
    if (!onPath.has(name)) {
      throw new LinkException(
          "cannot find the Plaid package "
              + name
              + "\nput the jar or the directory that holds it on the class path or on PLAIDPATH; only the plaid command compiles source");
    }
    return onPath;
  }

  /** A loader of what is compiled on PLAIDPATH. */
  static ClassLoader plaidPathLoader(ClassLoader parent) {
    List<URL> urls = new ArrayList<>();
    for (String entry :
        Objects.requireNonNullElse(System.getenv("PLAIDPATH"), "").split(File.pathSeparator, -1)) {
      try {
        if (!entry.isEmpty()) {
          urls.add(Path.of(entry).toUri().toURL());
        }
      } catch (MalformedURLException | InvalidPathException e) {
        throw new LinkException("PLAIDPATH holds " + entry + ", which is not a path");
      }
    }
    return new URLClassLoader("plaidpath", urls.toArray(new URL[0]), parent);
  }
}
