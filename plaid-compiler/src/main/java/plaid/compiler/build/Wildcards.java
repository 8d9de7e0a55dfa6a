package plaid.compiler.build;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The entries of a path that stand for all the jars in a directory, as {@code lib/*} does. */
public final class Wildcards {
  private Wildcards() {}

  public static boolean isWildcard(String entry) {
    return entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*");
  }

  /** In order of name. A directory that cannot be listed has none. */
  public static List<Path> jarsIn(Path directory) {
    return Arrays.stream(Objects.requireNonNullElse(directory.toFile().list(), new String[0]))
        .filter(name -> name.endsWith(".jar") || name.endsWith(".JAR"))
        .sorted()
        .map(directory::resolve)
        .toList();
  }
}
