package plaid.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import plaid.compiler.build.Wildcards;

/** Where the user's packages and classes are looked for, each path in search order. */
record SearchPaths(List<Path> plaidPath, List<Path> classPath) {
  /** Reads the values of {@code --plaidpath} and {@code -cp}; null means that one was not given. */
  static SearchPaths parse(
      @Nullable String plaidPath, @Nullable String classPath, Map<String, String> environment)
      throws UsageException {
    return new SearchPaths(
        split(plaidPath != null ? plaidPath : environment.getOrDefault("PLAIDPATH", ".")),
        classPath != null ? split(classPath) : List.of());
  }

  /** As in a Java class path, an empty entry is the current directory and {@code *} is all jars. */
  private static List<Path> split(String text) throws UsageException {
    List<Path> entries = new ArrayList<>();
    for (String entry : text.split(File.pathSeparator, -1)) {
      if (Wildcards.isWildcard(entry)) {
        entries.addAll(Wildcards.jarsIn(directory(entry.substring(0, entry.length() - 1))));
      } else {
        entries.add(directory(entry));
      }
    }
    return List.copyOf(entries);
  }

  private static Path directory(String text) throws UsageException {
    return Arguments.path(text.isEmpty() ? "." : text);
  }

  SearchPaths without(Path entry) {
    Path unwanted = entry.toAbsolutePath().normalize();
    Predicate<Path> kept = other -> !other.toAbsolutePath().normalize().equals(unwanted);
    return new SearchPaths(
        plaidPath.stream().filter(kept).toList(), classPath.stream().filter(kept).toList());
  }

  /** Every place that may hold compiled code. */
  List<Path> all() {
    Set<Path> all = new LinkedHashSet<>(plaidPath);
    all.addAll(classPath);
    return List.copyOf(all);
  }
}
