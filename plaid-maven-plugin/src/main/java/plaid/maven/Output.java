package plaid.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;
import plaid.compiler.build.OutputDirectory;
import plaid.compiler.build.Sources;

/**
 * Where a goal writes: a source root of its own, and the directory that javac writes classes to.
 *
 * @param ledger the record of our files among the classes, which must stay out of the jar
 */
record Output(Path generated, Path classes, Path ledger) {
  /** Makes these files the whole of our output, and touches none that is already right. */
  void replace(Map<String, String> java, SortedMap<String, byte[]> besideClasses)
      throws IOException {
    SortedMap<String, byte[]> sources = OutputDirectory.encode(java);
    deleteOutdatedClasses(sources);
    new OutputDirectory(generated).replace(sources);
    new OutputDirectory(classes, ledger).replace(besideClasses);
  }

  /**
   * The Java compiler plugin removes classes only in its incremental mode, and only while it has a
   * source left to compile. So the classes of each source that changes or goes are deleted here.
   */
  private void deleteOutdatedClasses(Map<String, byte[]> sources) throws IOException {
    if (!Files.isDirectory(generated) || !Files.isDirectory(classes)) {
      return;
    }
    Set<String> earlier = new HashSet<>();
    Set<String> outdated = new HashSet<>();
    for (Path source : Sources.find(List.of(generated)).java()) {
      String name = CompiledCode.nameOf(generated, source);
      earlier.add(name);
      if (!Arrays.equals(Files.readAllBytes(source), sources.get(name))) {
        outdated.add(name);
      }
    }
    if (outdated.isEmpty()) {
      return;
    }
    List<Path> files;
    Path root = classes.toRealPath();
    try (Stream<Path> tree = Files.walk(root)) {
      files = tree.filter(file -> file.toString().endsWith(".class")).toList();
    }
    for (Path file : files) {
      if (CompiledCode.possibleSources(CompiledCode.nameOf(root, file)).stream()
          .filter(earlier::contains)
          .limit(1)
          .anyMatch(outdated::contains)) {
        deleteWithEmptyParents(root, file);
      }
    }
  }

  /** An empty directory would still be an entry of the jar. */
  private static void deleteWithEmptyParents(Path root, Path file) throws IOException {
    Files.delete(file);
    Path parent = file.getParent();
    while (parent != null && !parent.equals(root) && parent.toFile().delete()) {
      parent = parent.getParent();
    }
  }
}
