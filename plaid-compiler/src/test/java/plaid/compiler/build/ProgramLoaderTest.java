package plaid.compiler.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import plaid.runtime.PlaidObject;

class ProgramLoaderTest {
  @TempDir Path directory;

  private ProgramLoader loader(Map<String, String> texts) {
    return new ProgramLoader(
        OutputDirectory.encode(texts), List.of(directory), getClass().getClassLoader());
  }

  private static String read(URL url) throws IOException {
    try (InputStream in = url.openStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Test
  void resourcesComeFromMemoryAndThenFromThePath() throws IOException {
    Files.writeString(directory.resolve("a b#.txt"), "disk");

    try (ProgramLoader loader = loader(Map.of("a b#.txt", "mémoire"))) {
      List<URL> all = Collections.list(loader.getResources("a b#.txt"));

      assertThat(all).hasSize(2);
      assertThat(read(all.get(0))).isEqualTo("mémoire");
      assertThat(read(all.get(1))).isEqualTo("disk");
      assertThat(loader.getResourceAsStream("a b#.txt"))
          .hasBinaryContent("mémoire".getBytes(UTF_8));
    }
  }

  @Test
  void aProgramSeesTheRuntimeAndTheWholeJdk() throws Exception {
    try (ProgramLoader loader = loader(Map.of())) {
      assertThat(loader.loadClass("plaid.runtime.PlaidObject")).isSameAs(PlaidObject.class);
      assertThat(loader.loadClass("java.sql.Date")).isSameAs(java.sql.Date.class);
      assertThat(loader.loadClass("com.sun.source.tree.Tree")).isInterface();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"org.antlr.v4.runtime.Token", "plaid.compiler.Compilation"})
  void aProgramDoesNotSeeTheCompiler(String name) throws IOException {
    try (ProgramLoader loader = loader(Map.of())) {
      assertThatThrownBy(() -> loader.loadClass(name)).isInstanceOf(ClassNotFoundException.class);
      assertThat(loader.getResource(name.replace('.', '/') + ".class")).isNull();
    }
  }

  @Test
  void eachLoaderHasItsOwnName() throws IOException {
    try (ProgramLoader one = loader(Map.of());
        ProgramLoader other = loader(Map.of())) {
      assertThat(one.getName()).isNotEqualTo(other.getName());
    }
  }
}
