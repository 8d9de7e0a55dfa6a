package plaid.integration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import plaid.compiler.Compilation;
import plaid.compiler.CompileRequest;
import plaid.compiler.Compiler;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.DiagnosticRenderer;

/**
 * Jazzer's target: any bytes, as a file, go from decoding to generated Java. {@code fuzz} runs it.
 */
public final class FrontEndFuzzer {
  private static Path file;

  private FrontEndFuzzer() {}

  public static void fuzzerInitialize() throws IOException {
    file = Files.createDirectories(Path.of("input")).resolve("fuzzed.plaid");
  }

  public static void fuzzerTestOneInput(byte[] source) throws IOException {
    Files.write(file, source);
    boolean typed = new String(source, UTF_8).contains("--typed");
    Compilation compilation =
        Compiler.compile(
            new CompileRequest(
                List.of(file),
                List.of(),
                null,
                List.of(),
                Unoptimized.LIBRARY,
                UTF_8,
                false,
                CompileRequest.Goal.GENERATE,
                null,
                typed));
    for (Diagnostic diagnostic : compilation.diagnostics()) {
      String shown = DiagnosticRenderer.render(diagnostic);
      if (!shown.contains("fuzzed.plaid:")) {
        throw new AssertionError("a diagnostic has no place: " + shown);
      }
    }
  }
}
