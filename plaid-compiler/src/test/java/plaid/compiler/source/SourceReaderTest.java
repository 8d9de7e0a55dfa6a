package plaid.compiler.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceReaderTest {
  private static final String TEXT = "val a = 1;\r\nval café = 2;\n";

  private final List<Diagnostic> reported = new ArrayList<>();

  private Optional<String> decode(byte[] bytes, Charset encoding) {
    return SourceReader.decode(Path.of("a.plaid"), bytes, encoding, reported::add)
        .map(SourceFile::text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void unicodeIsRecognisedWithOrWithoutAMark(String name) {
    Charset charset = Charset.forName(name);
    assertThat(decode(TEXT.getBytes(charset), UTF_8)).contains(TEXT);
    assertThat(decode(("\uFEFF" + TEXT).getBytes(charset), ISO_8859_1)).contains(TEXT);
    assertThat(reported).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ISO-8859-1", "UTF-16", "UTF-32LE", "UTF-32BE"})
  void theGivenEncodingApplies(String name) {
    Charset charset = Charset.forName(name);
    assertThat(decode(TEXT.getBytes(charset), charset)).contains(TEXT);
  }

  @Test
  void anEmptyFileIsEmptyText() {
    assertThat(decode(new byte[0], UTF_8)).contains("");
  }

  @Test
  void aBadByteIsPlacedAndNamesTheOption() {
    assertThat(decode(TEXT.getBytes(ISO_8859_1), UTF_8)).isEmpty();
    assertThat(reported).hasSize(1);
    assertThat(DiagnosticRenderer.render(reported.get(0)))
        .startsWith("a.plaid:2:8: error: line 2 is not valid UTF-8: it holds the byte 0xE9\n")
        .contains("--encoding");
  }

  @Test
  void aFileCutInsideACharacterIsRefused() {
    byte[] whole = TEXT.getBytes(UTF_16LE);
    assertThat(decode(Arrays.copyOf(whole, whole.length - 1), UTF_8)).isEmpty();
    assertThat(reported.get(0).message()).startsWith("line 2 is not valid UTF-16LE");
  }

  @Test
  void readsAFileOrSaysWhyNot(@TempDir Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve("a b.plaid"), TEXT);
    Path absent = directory.resolve("absent.plaid");

    assertThat(SourceReader.read(file, UTF_8, reported::add).map(SourceFile::text)).contains(TEXT);
    assertThat(SourceReader.read(absent, UTF_8, reported::add)).isEmpty();
    assertThat(SourceReader.read(directory, UTF_8, reported::add)).isEmpty();
    assertThat(reported)
        .extracting(Diagnostic::message)
        .containsExactly(
            "cannot read " + absent + ": there is no such file",
            "cannot read " + directory + ": it is a directory");
  }
}
