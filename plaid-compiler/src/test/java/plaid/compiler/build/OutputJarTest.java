package plaid.compiler.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.SortedMap;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputJarTest {
  private final SortedMap<String, byte[]> files =
      OutputDirectory.encode(Map.of("p/q/A.class", "a", "B.class", "b"));

  @TempDir Path directory;

  @Test
  void entriesHaveAFixedOrderAndTime() throws IOException {
    Path jar = directory.resolve("new/app.jar");

    OutputJar.write(jar, files);

    try (JarFile read = new JarFile(jar.toFile())) {
      assertThat(read.getManifest()).isNotNull();
      assertThat(read.stream().map(ZipEntry::getName))
          .containsExactly(
              "META-INF/", "META-INF/MANIFEST.MF", "B.class", "p/", "p/q/", "p/q/A.class");
      assertThat(read.stream().map(ZipEntry::getTimeLocal))
          .containsOnly(LocalDateTime.of(1980, 2, 1, 0, 0));
    }
    assertThat(jar.getParent().toFile().list()).containsExactly("app.jar");
  }

  @Test
  void onlyAChangedJarIsWritten() throws IOException {
    Path jar = directory.resolve("app.jar");
    FileTime longAgo = FileTime.fromMillis(1_000_000);
    OutputJar.write(jar, files);
    Files.setLastModifiedTime(jar, longAgo);

    OutputJar.write(jar, files);
    assertThat(Files.getLastModifiedTime(jar)).isEqualTo(longAgo);

    OutputJar.write(jar, files.headMap("p"));
    try (JarFile read = new JarFile(jar.toFile())) {
      assertThat(read.getEntry("p/q/A.class")).isNull();
    }
  }

  @Test
  void aFileThatIsNoJarIsNotReplaced() throws IOException {
    Path source = Files.writeString(directory.resolve("a.plaid"), "state A;");

    assertThatThrownBy(() -> OutputJar.write(source, files)).hasMessageContaining("not a jar");

    assertThat(source).hasContent("state A;");
  }

  @Test
  void norIsAZipOfOtherThings() throws IOException {
    Path zip = directory.resolve("photos.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry("cat.png"));
    }

    assertThatThrownBy(() -> OutputJar.write(zip, files)).hasMessageContaining("not a jar");
  }
}
