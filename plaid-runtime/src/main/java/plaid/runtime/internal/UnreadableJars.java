package plaid.runtime.internal;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;

/** Java passes over a jar that it cannot open in silence, which may be why a package is missing. */
final class UnreadableJars {
  private UnreadableJars() {}

  /** A line for each such jar of the loader or its parents, each after a line break. */
  static String hints(ClassLoader loader) {
    StringBuilder hints = new StringBuilder();
    for (ClassLoader level = loader; level != null; level = level.getParent()) {
      for (File entry : entries(level)) {
        if (entry.isFile()) {
          try {
            new ZipFile(entry).close();
          } catch (IOException e) {
            hints
                .append("\n")
                .append(entry)
                .append(" cannot be read as a jar; build or download it again");
          }
        }
      }
    }
    return hints.toString();
  }

  private static List<File> entries(ClassLoader loader) {
    List<File> entries = new ArrayList<>();
    if (loader instanceof URLClassLoader path) {
      for (URL url : path.getURLs()) {
        try {
          entries.add(new File(url.toURI()));
        } catch (URISyntaxException | IllegalArgumentException notAFile) {
          // Only a file can be tried.
        }
      }
    } else if (loader.equals(ClassLoader.getSystemClassLoader())) {
      for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
        entries.add(new File(entry));
      }
    }
    return entries;
  }
}
