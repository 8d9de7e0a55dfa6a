package plaid.cli.repl;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;

/** A temporary directory, which goes when it is closed or when the process ends. */
final class Scratch implements Closeable {
  private final Path root = Files.createTempDirectory("plaid-repl");

  /** A session may also end by {@code System.exit} or by a signal. */
  private final Thread onExit = new Thread(() -> delete(root));

  Scratch() throws IOException {
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  Path directory(String name) throws IOException {
    return Files.createDirectories(root.resolve(name));
  }

  /** Writes a file, by relative path, and returns where it is. */
  Path write(String name, byte[] content) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    return Files.write(file, content);
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
      delete(root);
    } catch (IllegalStateException exiting) {
      // The hook is at work.
    }
  }

  private static void delete(Path directory) {
    try (Stream<Path> tree = Files.walk(directory)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(path);
      }
    } catch (IOException | UncheckedIOException e) {
      // What stays is among the system's temporary files, and is no reason to fail the session.
    }
  }
}
