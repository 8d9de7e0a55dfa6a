package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The zip that users install. */
@DisabledOnOs(OS.WINDOWS)
@DisabledIfSystemProperty(named = "quick", matches = ".*", disabledReason = "it makes no zip")
class InstallationIT extends Workspace {
  private Outcome run(Object... command) throws IOException, InterruptedException {
    return Subprocess.start(root, Map.of("JAVA_HOME", Subprocess.JAVA_HOME), command).finish();
  }

  @Test
  void itRunsThroughLinksFromAPathWithSpaces() throws Exception {
    String name = commands.plaid("--version").out().strip().replace(' ', '-');
    Path home = root.resolve("my tools").resolve(name);
    try (FileSystem zip =
            FileSystems.newFileSystem(
                Path.of("../plaid-cli/target", name + ".zip"),
                Map.of("enablePosixFileAttributes", "true"));
        Stream<Path> files = Files.walk(zip.getPath(name))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = home.resolveSibling(file.toString());
        Files.createDirectories(copy.getParent());
        Files.setPosixFilePermissions(Files.copy(file, copy), Files.getPosixFilePermissions(file));
      }
    }
    Path plaid = Files.createSymbolicLink(root.resolve("plaid"), home.resolve("bin/plaid"));
    write("hello.plaid", HELLO);

    assertThat(run(plaid, "hello.plaid")).isEqualTo(printed("hello"));
    assertThat(run(home.resolve("bin/plaidc"), "--jar", "app.jar", "--main", "hello.plaid"))
        .isEqualTo(printed());
    assertThat(run(Subprocess.JAVA, "-jar", "app.jar")).isEqualTo(printed("hello"));

    write("lamp.plaid", "state Lamp; state Off case of Lamp;");
    assertThat(run(home.resolve("bin/plaidc"), "--chart", "svg", "lamp.plaid").out())
        .contains(">Off<");
    assertThat(home.resolve("lib").toFile().list())
        .noneMatch(jar -> jar.matches(".*(elk|emf|guava|plaid-charts).*"));
    assertThat(home.resolve("bin/plaid.cmd")).content().contains("\r\n");
    try (Stream<Path> files = Files.walk(home)) {
      List<Path> pages = files.filter(file -> file.toString().endsWith(".md")).toList();
      assertThat(pages).contains(home.resolve("docs/tutorial.md"));
      for (Path page : pages) {
        Markdown.assertLinksLeadSomewhere(page);
      }
    }
  }
}
