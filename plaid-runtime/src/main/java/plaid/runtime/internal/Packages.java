package plaid.runtime.internal;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import plaid.runtime.LinkException;
import plaid.runtime.internal.description.DescriptionFormat;
import plaid.runtime.internal.description.JavaNames;
import plaid.runtime.internal.description.PackageDescription;
import plaid.runtime.internal.description.PackageDescription.Export;
import plaid.runtime.internal.description.PackageDescription.FileClass;
import plaid.runtime.internal.description.PackageDescription.StateSummary;

/**
 * The compiled packages that one class loader can see, found through their descriptions.
 *
 * <p>Only the loader's own compiled files hold this strongly, so it pins no loader.
 */
final class Packages {
  private static final Map<ClassLoader, WeakReference<Packages>> BY_LOADER = new WeakHashMap<>();

  private final ClassLoader loader;
  private final Map<String, CompiledFile> files = new ConcurrentHashMap<>();
  private final Map<String, List<PackageDescription>> descriptions = new ConcurrentHashMap<>();

  private Packages(ClassLoader loader) {
    this.loader = loader;
  }

  static Packages of(ClassLoader loader) {
    synchronized (BY_LOADER) {
      WeakReference<Packages> known = BY_LOADER.get(loader);
      Packages packages = known == null ? null : known.get();
      if (packages == null) {
        packages = new Packages(loader);
        BY_LOADER.put(loader, new WeakReference<>(packages));
      }
      return packages;
    }
  }

  /** The loaded file that a frame of a stack trace is in, if it is in one. */
  static @Nullable CompiledFile fileOf(StackTraceElement frame) {
    String className = JavaNames.fileClassOf(frame.getClassName());
    synchronized (BY_LOADER) {
      for (WeakReference<Packages> known : BY_LOADER.values()) {
        Packages packages = known.get();
        if (packages != null
            && Objects.equals(packages.loader.getName(), frame.getClassLoaderName())) {
          CompiledFile file = packages.files.get(className);
          if (file != null) {
            return file;
          }
        }
      }
    }
    return null;
  }

  void register(CompiledFile file) {
    files.put(file.getClass().getName(), file);
  }

  CompiledFile file(String className) {
    try {
      Class<?> type = Class.forName(className, true, loader);
      return Objects.requireNonNull(of(type.getClassLoader()).files.get(className));
    } catch (ClassNotFoundException e) {
      throw new LinkException(
          "the compiled class " + className + " is missing\ncompile its package again");
    }
  }

  /** The parts of a package, in class path order; none if it is not there. */
  List<PackageDescription> describe(String packageName) {
    List<PackageDescription> parts = descriptions.get(packageName);
    if (parts == null) {
      parts = new ArrayList<>();
      try {
        for (URL url :
            Collections.list(loader.getResources(PackageDescription.resourceName(packageName)))) {
          parts.add(DescriptionFormat.read(read(url), url.toString()));
        }
      } catch (IOException e) {
        throw new LinkException(
            "cannot read the description of package " + packageName + ": " + e.getMessage());
      }
      descriptions.put(packageName, parts);
    }
    return parts;
  }

  private static String read(URL url) throws IOException {
    java.net.URLConnection connection = url.openConnection();
    // The JDK's cache of jars would keep the file open, and serve it after it has been replaced.
    connection.setUseCaches(false);
    try (InputStream in = connection.getInputStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** Never throws, since it runs in class initialisers: a failure waits for the first use. */
  Global link(String packageName, String name) {
    try {
      return find(packageName, name);
    } catch (LinkException e) {
      return new Global(name) {
        @Override
        Object compute() {
          return find(packageName, name).get();
        }
      };
    }
  }

  private Global find(String packageName, String name) {
    for (PackageDescription part : require(packageName)) {
      for (Export export : part.exports()) {
        if (export.name().equals(name)) {
          return file(export.className()).global(name);
        }
      }
    }
    throw new LinkException(
        "package "
            + packageName
            + " has no public "
            + name
            + "\nthe program was compiled against another version of it; compile the program again");
  }

  private List<PackageDescription> require(String packageName) {
    List<PackageDescription> parts = describe(packageName);
    if (parts.isEmpty()) {
      String what =
          packageName.equals(BuiltIns.PACKAGE)
              ? "plaid-stdlib"
              : "the jar or the directory that holds it compiled";
      throw new LinkException(
          "cannot find the Plaid package " + packageName + "\nput " + what + " on the class path");
    }
    return parts;
  }

  /**
   * Initialises a package's top-level fields in order, after those of the packages that it uses.
   */
  void initialize(String packageName) {
    initialize(packageName, new HashSet<>());
  }

  private void initialize(String packageName, Set<String> visited) {
    if (!visited.add(packageName)) {
      return;
    }
    List<PackageDescription> parts = require(packageName);
    for (PackageDescription part : parts) {
      for (String imported : part.imports()) {
        // The standard library's initialisers have no effects, so they can wait until they are
        // used.
        if (!imported.startsWith("plaid.")) {
          initialize(imported, visited);
        }
      }
    }
    for (PackageDescription part : parts) {
      for (FileClass file : part.files()) {
        if (file.hasFields()) {
          file(file.className()).initializeFields();
        }
      }
    }
  }

  /** The states of every package that has been loaded or linked here. */
  List<StateSummary> knownStates() {
    Set<String> names = new TreeSet<>(descriptions.keySet());
    for (CompiledFile file : files.values()) {
      names.add(file.packageName());
    }
    List<StateSummary> states = new ArrayList<>();
    for (String name : names) {
      for (PackageDescription part : describe(name)) {
        states.addAll(part.states());
      }
    }
    return states;
  }
}
