package plaid.compiler.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourcesTest {
  @TempDir Path root;

  private Path touch(String name) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.createFile(root.resolve(name));
  }

  @Test
  void findsEachVisibleSourceOnceInOrder() throws IOException {
    Path b = touch("p/b.plaid");
    Path a = touch("p/a.plaid");
    Path java = touch("p/J.java");
    Path script = touch("script");
    for (String ignored : List.of("p/.#a.plaid", ".git/x.plaid", "notes.txt", "module-info.java")) {
      touch(ignored);
    }
    Files.createSymbolicLink(root.resolve("p/loop"), root);

    assertThat(Sources.find(List.of(script, root, b)))
        .isEqualTo(new Sources(List.of(script, a, b), List.of(java)));
  }

  @Test
  void generatedJavaIsASourceOnlyIfItsDirectoryIsNamed() throws IOException {
    Path out = root.resolve("out");
    new OutputDirectory(out).replace(OutputDirectory.encode(Map.of("p/Made.java", "")));
    Path theirs = touch("out/p/Theirs.java");
    Sources named = Sources.find(List.of(out));

    assertThat(Sources.find(List.of(root)).java()).containsExactly(theirs);
    assertThat(named.java()).containsExactly(out.resolve("p/Made.java"), theirs);
    assertThat(named.withoutGeneratedIn(out).java()).containsExactly(theirs);
  }
}
