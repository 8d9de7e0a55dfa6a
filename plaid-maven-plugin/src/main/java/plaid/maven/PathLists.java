package plaid.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import plaid.compiler.build.Wildcards;

/** Reads a list of paths that is written like a Java class path. */
final class PathLists {
  private PathLists() {}

  /** An entry that ends in {@code *} is the jars of its directory. An empty one is ignored. */
  static List<Path> parse(@Nullable String text, Path base) {
    List<Path> entries = new ArrayList<>();
    for (String entry : Objects.requireNonNullElse(text, "").split(File.pathSeparator, -1)) {
      if (Wildcards.isWildcard(entry)) {
        entries.addAll(
            Wildcards.jarsIn(base.resolve(entry.substring(0, entry.length() - 1)).normalize()));
      } else if (!entry.isEmpty()) {
        entries.add(base.resolve(entry).normalize());
      }
    }
    return entries;
  }
}
