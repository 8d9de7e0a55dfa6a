package plaid.compiler.build;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.PackageCompiler;

/**
 * Loads a program from memory, and then from the user's directories and jars.
 *
 * <p>The parent holds the runtime and the standard library, but also the compiler and its
 * libraries. A program sees only the first two, so it may bring its own ANTLR or picocli.
 */
public final class ProgramLoader extends URLClassLoader implements PackageCompiler {
  private static final AtomicLong COUNT = new AtomicLong();

  static {
    registerAsParallelCapable();
  }

  private final Map<String, byte[]> files;
  private final List<Path> outdated;
  private final Function<String, Map<String, byte[]>> compiler;

  /**
   * Makes a loader with a name that no other has, by which stack frames tell programs apart.
   *
   * @param files classes and resources, by relative path
   * @param library the loader of the runtime and the standard library
   */
  public ProgramLoader(Map<String, byte[]> files, List<Path> path, ClassLoader library) {
    this(files, List.of(), path, library, packageName -> Map.of());
  }

  /**
   * The same, for a program that was compiled against this path.
   *
   * @param outdated the real paths of resources on the path that the program must not see
   * @param compiler gets the files of a package that the program asks for as it runs
   */
  public ProgramLoader(
      Map<String, byte[]> files,
      List<Path> outdated,
      List<Path> path,
      ClassLoader library,
      Function<String, Map<String, byte[]>> compiler) {
    super("plaid-program-" + COUNT.incrementAndGet(), urls(path), library);
    this.files = new ConcurrentHashMap<>(files);
    this.outdated = outdated;
    this.compiler = compiler;
  }

  @Override
  public synchronized void compile(String packageName) {
    compiler.apply(packageName).forEach(files::putIfAbsent);
  }

  private static URL[] urls(List<Path> path) {
    URL[] urls = new URL[path.size()];
    for (int i = 0; i < urls.length; i++) {
      try {
        urls[i] = path.get(i).toUri().toURL();
      } catch (MalformedURLException e) {
        throw new IllegalArgumentException(e);
      }
    }
    return urls;
  }

  private static boolean isShared(String path) {
    return path.startsWith("META-INF/plaid/")
        || (path.startsWith("plaid/")
            && !path.startsWith("plaid/compiler/")
            && !path.startsWith("plaid/cli/"));
  }

  /** The loader to ask before this one. */
  private ClassLoader delegate(String path) {
    return isShared(path) ? getParent() : getPlatformClassLoader();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      try {
        return delegate(name.replace('.', '/')).loadClass(name);
      } catch (ClassNotFoundException notThere) {
        return findClass(name);
      }
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] code = files.get(name.replace('.', '/') + ".class");
    return code == null ? super.findClass(name) : defineClass(name, code, 0, code.length);
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL inherited = delegate(name).getResource(name);
    return inherited != null ? inherited : findResource(name);
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    List<URL> all = Collections.list(delegate(name).getResources(name));
    all.addAll(Collections.list(findResources(name)));
    return Collections.enumeration(all);
  }

  @Override
  public @Nullable URL findResource(String name) {
    byte[] content = files.get(name);
    return content == null ? super.findResource(name) : MemoryUrls.url(name, content);
  }

  @Override
  public Enumeration<URL> findResources(String name) throws IOException {
    List<URL> all = new ArrayList<>();
    for (URL url : Collections.list(super.findResources(name))) {
      if (outdated.isEmpty()
          || !url.getProtocol().equals("file")
          || !outdated.contains(Path.of(URI.create(url.toString())).toRealPath())) {
        all.add(url);
      }
    }
    byte[] content = files.get(name);
    if (content != null) {
      all.add(0, MemoryUrls.url(name, content));
    }
    return Collections.enumeration(all);
  }
}
