package plaid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import plaid.compiler.syntax.Name;

/** Reads the kinds of value that both commands take. */
final class Arguments {
  private Arguments() {}

  static Path path(String text) throws UsageException {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new UsageException(
          "cannot use " + text + " as a file name: " + e.getReason(),
          "a name that is not ASCII needs a UTF-8 locale, such as LC_ALL=C.UTF-8");
    }
  }

  static List<Path> existingPaths(List<String> texts) throws UsageException {
    List<Path> paths = new ArrayList<>();
    for (String text : texts) {
      if (text.endsWith(".jar") && !Files.isDirectory(path(text))) {
        throw new UsageException(
            text + " is a jar, not a source",
            "put it on --plaidpath or -cp, and quote a wildcard there, as in -cp 'lib/*'");
      }
      paths.add(existingPath(text));
    }
    return paths;
  }

  private static Path existingPath(String text) throws UsageException {
    Path path = path(text);
    if (text.isEmpty() || Files.notExists(path)) {
      throw new UsageException(
          "no such file or directory: " + text, "check the name and the current directory");
    }
    return path;
  }

  /** Whether a program is given as a package or a function, rather than as a file. */
  static boolean isProgramName(String text) {
    return Name.isQualifiedName(text) && !text.endsWith(".plaid") && !text.endsWith(".java");
  }

  /** The file of a program that is not given by name. */
  static Path script(String text) throws UsageException {
    Path file = existingPath(text);
    if (Files.isDirectory(file) || text.endsWith(".java") || text.endsWith(".jar")) {
      throw new UsageException(
          text + " is not a Plaid file",
          "name a .plaid file, or a package, as in `plaid --plaidpath src shop.orders`");
    }
    return file;
  }

  static Charset encoding(@Nullable String name) throws UsageException {
    try {
      return name == null ? UTF_8 : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new UsageException(
          "unknown encoding " + name, "use a name such as UTF-8, ISO-8859-1 or windows-1252");
    }
  }
}
