package plaid.compiler.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plaid.runtime.internal.Facade;

/**
 * The Java classes that a program can name: the JDK's and the search path's. None is initialised.
 */
public final class JavaClasses implements AutoCloseable {
  private static final String EXTENSION = ".class";

  private final SearchPath path;
  private final URLClassLoader loader;
  private final Set<String> jdkPackages =
      ModuleLayer.boot().modules().stream()
          .flatMap(module -> module.getDescriptor().exports().stream())
          .filter(export -> !export.isQualified())
          .map(ModuleDescriptor.Exports::source)
          .collect(Collectors.toSet());
  private final Map<String, Optional<JavaClass>> classes = new HashMap<>();

  public JavaClasses(SearchPath path) {
    this.path = path;
    URL[] urls = path.entries().stream().map(JavaClasses::url).toArray(URL[]::new);
    this.loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
  }

  private static URL url(Path entry) {
    try {
      return entry.toAbsolutePath().toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A top-level class of a package. */
  public Optional<JavaClass> find(String packageName, String name) {
    String binaryName = packageName.isEmpty() ? name : packageName + "." + name;
    String file = binaryName.replace('.', '/') + EXTENSION;
    boolean possible =
        jdkPackages.contains(packageName) || path.roots().stream().anyMatch(root -> root.has(file));
    return possible ? load(binaryName, !jdkPackages.contains(packageName)) : Optional.empty();
  }

  /** Whether a class is a facade or a launcher that an earlier compilation left on the path. */
  public boolean isGenerated(String packageName, String name) {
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
  public Optional<JavaClass> find(JavaClass outer, String name) {
    return Optional.ofNullable(outer.nested().get(name))
        .flatMap(binaryName -> load(binaryName, true));
  }

  private Optional<JavaClass> load(String binaryName, boolean exists) {
    return classes.computeIfAbsent(
        binaryName,
        name -> {
          try {
            return Optional.of(describe(Class.forName(name, false, loader)));
          } catch (ClassNotFoundException | LinkageError | SecurityException e) {
            // It may be for a newer Java than the compiler runs on, or need a class that is absent.
            return exists
                ? Optional.of(new JavaClass(name, true, null, Map.of()))
                : Optional.empty();
          }
        });
  }

  private static JavaClass describe(Class<?> type) {
    Set<String> statics =
        Stream.<Member>concat(Stream.of(type.getFields()), Stream.of(type.getMethods()))
            .filter(member -> Modifier.isStatic(member.getModifiers()))
            .map(Member::getName)
            .collect(Collectors.toSet());
    Map<String, String> nested = new HashMap<>();
    Stream.of(type.getClasses())
        .forEach(member -> nested.putIfAbsent(member.getSimpleName(), member.getName()));
    return new JavaClass(type.getName(), type.isInterface(), statics, nested);
  }

  /** Whether there is a Java package of this name. */
  public boolean exists(String packageName) {
    SortedSet<String> files = path.list(packageName);
    return jdkPackages.contains(packageName)
        || (files != null && files.stream().anyMatch(file -> file.endsWith(EXTENSION)));
  }

  /** Whether the name is a package's, or could begin one. */
  public boolean isPrefix(String name) {
    return jdkPackages.stream().anyMatch(known -> (known + ".").startsWith(name + "."))
        || path.list(name) != null;
  }

  /** The classes and subpackages of a package, for spelling hints. */
  public Set<String> names(String packageName) {
    List<String> files =
        new ArrayList<>(Objects.requireNonNullElse(path.list(packageName), Set.<String>of()));
    if (jdkPackages.contains(packageName)) {
      files.addAll(jdkFiles(packageName));
    }
    jdkPackages.stream()
        .filter(name -> name.startsWith(packageName + "."))
        .forEach(name -> files.add(name.substring(packageName.length() + 1)));
    return files.stream()
        .filter(file -> !file.contains("$"))
        .map(file -> file.replaceAll("\\..*", ""))
        .collect(Collectors.toSet());
  }

  private static List<String> jdkFiles(String packageName) {
    List<String> files = new ArrayList<>();
    for (Module module : ModuleLayer.boot().modules()) {
      if (module.getPackages().contains(packageName)) {
        Path directory =
            Path.of(java.net.URI.create("jrt:/" + module.getName()))
                .resolve(packageName.replace('.', '/'));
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
