package plaid.cli;

import java.io.File;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import plaid.compiler.disk.Fingerprints;

/** What these commands were installed with. */
final class Installation {
  private static final List<String> LIBRARY_MARKERS =
      List.of("plaid/runtime/PlaidObject.class", "META-INF/plaid-stdlib.txt");
  private static final List<String> JDK_PROPERTIES = List.of("java.home", "java.runtime.version");

  private Installation() {}

  /** A text that changes with this build of Plaid, the JDK, and the settings of either. */
  static String identity() {
    StringBuilder identity = new StringBuilder();
    for (String name : new TreeSet<>(System.getProperties().stringPropertyNames())) {
      if (name.startsWith("plaid.") || JDK_PROPERTIES.contains(name)) {
        identity.append(name).append('=').append(System.getProperty(name)).append('\n');
      }
    }
    // Options such as --add-modules change which Java classes there are.
    identity.append(ModuleLayer.boot().modules().size()).append('\n');
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      stamp(new File(entry), identity);
    }
    return Fingerprints.hash(identity.toString());
  }

  private static void stamp(File file, StringBuilder identity) {
    File[] children = file.listFiles();
    if (children == null) {
      identity.append(file).append(' ').append(Fingerprints.stamp(file.toPath())).append('\n');
    } else {
      for (File child : children) {
        stamp(child, identity);
      }
    }
  }

  /** The loader of the runtime and the standard library. */
  static ClassLoader libraryLoader() {
    return Installation.class.getClassLoader();
  }

  /** The jars or directories of the runtime and the standard library, and nothing else of ours. */
  static List<Path> library() {
    return LIBRARY_MARKERS.stream().map(Installation::entryHolding).distinct().toList();
  }

  /** The directory of the jars that only charts need. */
  static Path charts() {
    return entryHolding("plaid/cli/Installation.class").resolveSibling("charts");
  }

  private static Path entryHolding(String resource) {
    String url = locate(resource).toString();
    String root = url.substring(0, url.length() - resource.length());
    if (root.startsWith("jar:")) {
      root = root.substring("jar:".length(), root.length() - "!/".length());
    }
    return Path.of(URI.create(root));
  }

  private static URL locate(String resource) {
    return Objects.requireNonNull(libraryLoader().getResource(resource), resource);
  }
}
