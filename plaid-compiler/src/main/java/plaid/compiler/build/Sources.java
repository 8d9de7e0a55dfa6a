package plaid.compiler.build;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import plaid.compiler.disk.Disk;

/** The files that a user named, or that lie under the directories that they named. */
public record Sources(List<Path> plaid, List<Path> java) {
  public Sources {
    plaid = List.copyOf(plaid);
    java = List.copyOf(java);
  }

  /**
   * Takes each file once, in the order of the roots and by name within a directory. A named file
   * that is not Java is Plaid, so that a script needs no extension. Java that we have generated
   * into a directory below a root is left out: it would clash with the Plaid that it came from.
   */
  public static Sources find(List<Path> roots) throws IOException {
    Disk disk = new Disk();
    Map<Path, Path> byRealPath = new LinkedHashMap<>();
    for (Path root : roots) {
      for (Path file : Files.isDirectory(root) ? under(root) : List.of(root)) {
        byRealPath.putIfAbsent(disk.identity(file), file);
      }
    }
    Map<Boolean, List<Path>> byLanguage =
        byRealPath.values().stream()
            // Plaid's classes live on the class path, where a module declaration means nothing.
            .filter(file -> !file.endsWith("module-info.java"))
            .collect(Collectors.partitioningBy(file -> file.toString().endsWith(".java")));
    return new Sources(
        byLanguage.getOrDefault(false, List.of()), byLanguage.getOrDefault(true, List.of()));
  }

  /** These sources, less the Java that we have generated in a directory. */
  public Sources withoutGeneratedIn(Path directory) throws IOException {
    Set<Path> generated = new OutputDirectory(directory).generatedJava();
    return new Sources(plaid, java.stream().filter(file -> !isAmong(generated, file)).toList());
  }

  private static boolean isAmong(Set<Path> generated, Path file) {
    return generated.contains(file.toAbsolutePath().normalize());
  }

  public boolean isEmpty() {
    return plaid.isEmpty() && java.isEmpty();
  }

  private static SortedSet<Path> under(Path root) throws IOException {
    SortedSet<Path> found = new TreeSet<>();
    Set<Path> generated = new HashSet<>();
    Files.walkFileTree(
        root,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes unused)
              throws IOException {
            if (directory.equals(root)) {
              return FileVisitResult.CONTINUE;
            } else if (isHidden(directory)) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            generated.addAll(new OutputDirectory(directory).generatedJava());
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes unused) {
            String name = file.toString();
            if (!isHidden(file) && (name.endsWith(".plaid") || name.endsWith(".java"))) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            if (e instanceof FileSystemLoopException || isHidden(file)) {
              return FileVisitResult.CONTINUE;
            }
            throw e;
          }
        });
    found.removeIf(file -> isAmong(generated, file));
    return found;
  }

  /** Editors and archivers leave files such as {@code .#door.plaid} beside the real ones. */
  private static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }
}
