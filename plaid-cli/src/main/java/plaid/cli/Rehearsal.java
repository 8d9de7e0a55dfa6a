package plaid.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import plaid.compiler.build.Javac;

/**
 * Internal: does what the commands usually do, so that {@code bin/archive.sh} can see which classes
 * belong in the class-data archive.
 */
final class Rehearsal {
  private Rehearsal() {}

  /** Takes a directory to work in. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Path directory = Path.of(args[0]).toAbsolutePath();
    int status = perform(directory, Terminal.ofProcess());
    for (Path jar : Installation.library()) {
      loadAll(jar);
    }
    System.exit(status);
  }

  /** Returns the worst exit status. */
  static int perform(Path directory, Terminal process) throws IOException {
    Path script = directory.resolve("rehearsal.plaid");
    try (InputStream in = Rehearsal.class.getResourceAsStream("rehearsal.plaid")) {
      Files.copy(Objects.requireNonNull(in), script);
    }
    String place = directory.toString();
    Terminal terminal =
        new Terminal(
            process.out(), process.err(), Map.of("XDG_CACHE_HOME", place, "PLAIDPATH", place));
    try (Javac javac = new Javac()) {
      RunCommand plaid = new RunCommand(terminal, javac);
      int fresh = plaid.run(script.toString());
      int cached = plaid.run(script.toString());
      int compiled =
          new CompileCommand(terminal, javac)
              .run("-d", directory.resolve("classes").toString(), script.toString());
      return Math.max(compiled, Math.max(fresh, cached));
    }
  }

  /** No one script uses the whole library, but any part of it may be used by the next. */
  private static void loadAll(Path jar) throws IOException, ClassNotFoundException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (String file : zip.stream().map(ZipEntry::getName).toList()) {
        if (file.startsWith("plaid/") && file.endsWith(".class")) {
          String name = file.substring(0, file.length() - ".class".length()).replace('/', '.');
          Class.forName(name, false, Installation.libraryLoader());
        }
      }
    }
  }
}
