package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import plaid.compiler.build.Javac;

/** A base for tests that write files and run the commands on them. */
abstract class Workspace {
  static final String HELLO = "method main() { printLine(\"hello\"); }";

  final Javac javac = new Javac();
  final Commands commands = new Commands(javac, Map.of());

  @TempDir Path root;

  @AfterEach
  void closeJavac() {
    javac.close();
  }

  Path write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  void writeExecutable(String name, String text) throws IOException {
    assertThat(write(name, text).toFile().setExecutable(true)).isTrue();
  }

  /** Writes the packages {@code app} and {@code shop.prices}; running the first prints 42. */
  Path writeShop() throws IOException {
    write("src/shop/prices/package.plaid", "package shop.prices; method twice(n) { n * 2 }");
    write(
        "src/app/package.plaid",
        """
        package app;
        import shop.prices.twice;
        method main() { printLine(twice(21)); }
        method other() { printLine("other"); }
        """);
    return root.resolve("src");
  }

  /** A search path of these entries of the workspace. */
  String path(String... entries) {
    return Stream.of(entries)
        .map(entry -> root.resolve(entry).toString())
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** Writes a zip from names and texts in turn, or puts them into one that exists. */
  Path zip(String name, String... namesAndTexts) throws IOException {
    Path zip = root.resolve(name);
    try (FileSystem files = FileSystems.newFileSystem(zip, Map.of("create", "true"))) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        Path file = files.getPath("/", namesAndTexts[i]);
        Files.createDirectories(file.getParent());
        Files.writeString(file, namesAndTexts[i + 1]);
      }
    }
    return zip;
  }

  static List<String> namesIn(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  /** Runs {@code plaidc}, which must have nothing to say. */
  void compile(Object... arguments) {
    assertThat(commands.plaidc(arguments)).isEqualTo(printed());
  }

  static Outcome printed(String... lines) {
    return new Outcome(
        0, Stream.of(lines).map(line -> line + "\n").collect(Collectors.joining()), "");
  }

  static void assertFails(Outcome outcome, int status, String... texts) {
    assertThat(outcome.status()).as("%s", outcome).isEqualTo(status);
    assertThat(outcome.err()).contains(texts).doesNotContain("Exception in thread", "\tat ");
  }
}
