package plaid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
  /** The launcher would hide a failure, and every start would just be slower. */
  @Test
  void itSucceeds(@TempDir Path directory) throws IOException {
    ByteArrayOutputStream shown = new ByteArrayOutputStream();
    PrintStream stream = new PrintStream(shown, true, UTF_8);
    PrintStream realOut = System.out;
    System.setOut(stream);
    try {
      int status = Rehearsal.perform(directory, new Terminal(stream, stream, Map.of()));
      assertThat(status).as(shown.toString(UTF_8)).isZero();
    } finally {
      System.setOut(realOut);
    }
  }
}
