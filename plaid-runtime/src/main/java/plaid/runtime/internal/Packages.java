package plaid.runtime.internal;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLConnection;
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

  private final Map<String, CompiledFile> images = new ConcurrentHashMap<>();
  private final Map<String, Instance> defaultModules = new ConcurrentHashMap<>();
  private final Set<String> initialized = ConcurrentHashMap.newKeySet();
  private @Nullable Packages withPlaidPath;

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

  ClassLoader loader() {
    return loader;
  }

  /** These packages, and those that are compiled on PLAIDPATH. */
  synchronized Packages withPlaidPath() {
    if (withPlaidPath == null) {
      withPlaidPath = of(PackageFinder.plaidPathLoader(loader));
    }
    return withPlaidPath;
  }

  void register(CompiledFile file) {
    files.put(file.getClass().getName(), file);
  }

  CompiledFile file(String className) {
    if (className.startsWith(JavaNames.IMAGE_PREFIX)) {
      return images.computeIfAbsent(
          className, name -> ImageFile.of(this, name.substring(JavaNames.IMAGE_PREFIX.length())));
    }
    try {
      Class<?> type = Class.forName(className, true, loader);
      return Objects.requireNonNull(of(type.getClassLoader()).files.get(className));
    } catch (ClassNotFoundException e) {
      throw new LinkException(
          "the compiled class "
              + className
              + " is missing\ncompile its package again; Plaid finds classes by name, so a tool that shrinks jars must keep them");
    } catch (UnsupportedClassVersionError e) {
      throw new LinkException(
          "the class "
              + className
              + " was compiled for a newer Java than this one\nuse that Java, or compile its package again");
    } catch (ClassFormatError e) {
      throw new LinkException(
          "the compiled class " + className + " is damaged\nbuild or download its package again");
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
          parts.add(
              DescriptionFormat.read(
                  new String(read(url), StandardCharsets.UTF_8), url.toString()));
        }
      } catch (IOException e) {
        throw new LinkException(
            "cannot read the description of package " + packageName + ": " + e.getMessage());
      }
      if (!parts.isEmpty()) {
        descriptions.put(packageName, parts);
      }
    }
    return parts;
  }

  boolean has(String packageName) {
    return !describe(packageName).isEmpty();
  }

  boolean exports(String packageName, String name) {
    return exportIn(describe(packageName), name) != null;
  }

  /** The first part that exports a name has it. */
  static @Nullable Export exportIn(List<PackageDescription> parts, String name) {
    for (PackageDescription part : parts) {
      for (Export export : part.exports()) {
        if (export.name().equals(name)) {
          return export;
        }
      }
    }
    return null;
  }

  static byte[] read(ClassLoader loader, String resource) throws IOException {
    URL url = loader.getResource(resource);
    if (url == null) {
      throw new FileNotFoundException(resource);
    }
    return read(url);
  }

  private static byte[] read(URL url) throws IOException {
    URLConnection connection = url.openConnection();
    // The JDK's cache of jars would keep the file open, and serve it after it has been replaced.
    connection.setUseCaches(false);
    try (InputStream in = connection.getInputStream()) {
      return in.readAllBytes();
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

  Global find(String packageName, String name) {
    Export export = exportIn(require(packageName), name);
    if (export != null) {
      return file(export.className()).exported(export);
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
          "cannot find the Plaid package "
              + packageName
              + "\nput "
              + what
              + " on the class path"
              + UnreadableJars.hints(loader));
    }
    return parts;
  }

  /**
   * Initialises a package's top-level fields in order, after those of the packages that it uses.
   */
  void initialize(String packageName) {
    initialize(packageName, new HashSet<>());
  }

  boolean isInitialized(String packageName) {
    return initialized.contains(packageName);
  }

  /** The view of a package's statics, initialised. A package has one, whichever loader asks. */
  Instance defaultModule(String packageName) {
    initialize(packageName);
    String first = require(packageName).get(0).files().get(0).className();
    Packages home = first.startsWith(JavaNames.IMAGE_PREFIX) ? this : file(first).packages();
    Packages holder =
        home.describe(packageName).size() == describe(packageName).size() ? home : this;
    return holder.defaultModules.computeIfAbsent(
        packageName, name -> ModuleInstance.ofStatics(holder, name));
  }

  private void initialize(String packageName, Set<String> visited) {
    if (initialized.contains(packageName) || !visited.add(packageName)) {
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
    initializeFields(packageName);
  }

  void initializeFields(String packageName) {
    boolean all = true;
    for (PackageDescription part : require(packageName)) {
      for (FileClass file : part.files()) {
        all &= !file.hasFields() || file(file.className()).initializeFields();
      }
    }
    if (all) {
      initialized.add(packageName);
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
