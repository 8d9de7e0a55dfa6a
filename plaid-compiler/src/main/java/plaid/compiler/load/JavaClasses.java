package plaid.compiler.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ResolvedModule;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plaid.runtime.internal.Facade;

/**
 * The Java classes that a program can name: the JDK's, the search path's, and those in the Java
 * sources that are compiled with it, which hide older classes of their names. None is initialised.
 */
public final class JavaClasses implements AutoCloseable, SourceClasses.World {
  private static final String EXTENSION = ".class";

  private final SearchPath path;
  private final URLClassLoader loader;
  private final Set<String> jdkPackages =
      ModuleLayer.boot().configuration().modules().stream()
          .map(ResolvedModule::reference)
          // The others are on the module path of whatever runs the compiler.
          .filter(
              module -> module.location().filter(at -> "jrt".equals(at.getScheme())).isPresent())
          .flatMap(module -> module.descriptor().exports().stream())
          .filter(export -> !export.isQualified())
          .map(ModuleDescriptor.Exports::source)
          .collect(Collectors.toSet());
  private final Map<String, Optional<JavaClass>> classes = new HashMap<>();
  private final JavaSources sources;
  private final SourceClasses uncompiled;
  private boolean usesUnnamedPackage;

  public JavaClasses(SearchPath path, List<Path> javaFiles, Charset encoding) {
    this.path = path;
    this.sources = new JavaSources(javaFiles, encoding);
    this.uncompiled = new SourceClasses(sources, this);
    URL[] urls = path.entries().stream().map(JavaClasses::url).toArray(URL[]::new);
    this.loader =
        new URLClassLoader(urls, ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            path.willLoad(name.replace('.', '/') + EXTENSION);
            usesUnnamedPackage |= name.indexOf('.') < 0;
            return super.findClass(name);
          }
        };
  }

  private static URL url(Path entry) {
    try {
      return entry.toAbsolutePath().toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether a compiled class of the unnamed package has been needed. */
  public boolean usesUnnamedPackage() {
    return usesUnnamedPackage;
  }

  /** A top-level class of a package. */
  @Override
  public Optional<JavaClass> find(String packageName, String name) {
    return uncompiled.topLevel(packageName, name).or(() -> findCompiled(packageName, name));
  }

  /** Whether a package has such a top-level class. No source is parsed to tell. */
  public boolean has(String packageName, String name) {
    return sources.classes(packageName).contains(name)
        || findCompiled(packageName, name).isPresent();
  }

  private Optional<JavaClass> findCompiled(String packageName, String name) {
    String binaryName = packageName.isEmpty() ? name : packageName + "." + name;
    String file = binaryName.replace('.', '/') + EXTENSION;
    boolean possible =
        jdkPackages.contains(packageName) || path.roots().stream().anyMatch(root -> root.has(file));
    return possible ? load(binaryName, !jdkPackages.contains(packageName)) : Optional.empty();
  }

  /** Whether a class is a facade or a launcher that an earlier compilation left on the path. */
  public boolean isGenerated(String packageName, String name) {
    if (sources.classes(packageName).contains(name)) {
      return false;
    }
    String file = Root.join(packageName.replace('.', '/'), name + EXTENSION);
    for (Root root : path.roots()) {
      try {
        if (root.has(file)) {
          return new String(root.read(file), StandardCharsets.ISO_8859_1)
              .contains(Facade.class.descriptorString());
        }
      } catch (IOException e) {
        return false;
      }
    }
    return false;
  }

  /** A member class. */
  @Override
  public Optional<JavaClass> find(JavaClass outer, String name) {
    return Optional.ofNullable(outer.nested().get(name))
        .flatMap(binaryName -> uncompiled.named(binaryName).or(() -> load(binaryName, true)));
  }

  private Optional<JavaClass> load(String binaryName, boolean exists) {
    return classes.computeIfAbsent(
        binaryName,
        name -> {
          try {
            return Optional.of(describe(Class.forName(name, false, loader)));
          } catch (ClassNotFoundException | LinkageError | SecurityException e) {
            // It may be for a newer Java than the compiler runs on, or need a class that is absent.
            return exists ? Optional.of(JavaClass.opaque(name)) : Optional.empty();
          }
        });
  }

  private static JavaClass describe(Class<?> type) {
    Set<String> fields = staticNames(type.getFields());
    Set<String> statics = new HashSet<>(fields);
    statics.addAll(staticNames(type.getMethods()));
    Map<String, String> nested = new HashMap<>();
    addMemberClasses(type, nested);
    Set<String> heritable = type.isInterface() ? fields : statics;
    return new JavaClass(type.getName(), type.isInterface(), statics, heritable, nested, true);
  }

  /** {@link Class#getClasses} leaves out those of interfaces, such as {@code HashMap.Entry}. */
  private static void addMemberClasses(Class<?> type, Map<String, String> nested) {
    for (Class<?> member : type.getDeclaredClasses()) {
      if (Modifier.isPublic(member.getModifiers())) {
        nested.putIfAbsent(member.getSimpleName(), member.getName());
      }
    }
    if (type.getSuperclass() != null) {
      addMemberClasses(type.getSuperclass(), nested);
    }
    for (Class<?> implemented : type.getInterfaces()) {
      addMemberClasses(implemented, nested);
    }
  }

  private static Set<String> staticNames(Member[] members) {
    return Stream.of(members)
        .filter(member -> Modifier.isStatic(member.getModifiers()))
        .map(Member::getName)
        .collect(Collectors.toSet());
  }

  /** Whether there is a Java package of this name. */
  public boolean exists(String packageName) {
    return jdkPackages.contains(packageName)
        || sources.packages().contains(packageName)
        || !path.list(packageName, EXTENSION).isEmpty();
  }

  /** Whether the name is a package's, or could begin one. */
  public boolean isPrefix(String name) {
    return namedPackages().anyMatch(known -> (known + ".").startsWith(name + "."))
        || path.hasDirectory(name);
  }

  /** The classes and subpackages of a package, for spelling hints. */
  public Set<String> names(String packageName) {
    List<String> files = new ArrayList<>(path.list(packageName, EXTENSION));
    files.addAll(path.list(packageName, ""));
    if (jdkPackages.contains(packageName)) {
      files.addAll(jdkFiles(packageName));
    }
    files.addAll(sources.classes(packageName));
    namedPackages()
        .filter(name -> name.startsWith(packageName + "."))
        .forEach(name -> files.add(name.substring(packageName.length() + 1)));
    return files.stream()
        .filter(file -> !file.contains("$"))
        .map(file -> file.replaceAll("\\..*", ""))
        .collect(Collectors.toSet());
  }

  /** The packages that have no directory on the search path. */
  private Stream<String> namedPackages() {
    return Stream.concat(jdkPackages.stream(), sources.packages().stream());
  }

  private static List<String> jdkFiles(String packageName) {
    List<String> files = new ArrayList<>();
    for (Module module : ModuleLayer.boot().modules()) {
      if (module.getPackages().contains(packageName)) {
        Path directory =
            Path.of(URI.create("jrt:/" + module.getName())).resolve(packageName.replace('.', '/'));
        try (Stream<Path> listing = Files.list(directory)) {
          listing.forEach(file -> files.add(String.valueOf(file.getFileName())));
        } catch (IOException e) {
          return List.of();
        }
      }
    }
    return files;
  }

  @Override
  public void close() {
    try {
      loader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
