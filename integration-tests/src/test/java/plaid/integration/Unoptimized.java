package plaid.integration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import plaid.compiler.Compilation;
import plaid.compiler.CompileRequest;
import plaid.compiler.Compiler;
import plaid.compiler.build.Javac;
import plaid.compiler.build.OutputDirectory;
import plaid.compiler.build.ProgramLoader;
import plaid.runtime.internal.Launcher;

/** A script compiled without the optional passes, which no command can ask for. */
final class Unoptimized {
  static final List<Path> LIBRARY =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .filter(entry -> entry.contains("plaid-runtime") || entry.contains("stdlib"))
          .map(Path::of)
          .toList();

  private final List<Path> plaidPath;
  private final Compilation compilation;

  Unoptimized(Path script, Path plaidPath) {
    this.plaidPath = List.of(plaidPath);
    this.compilation =
        Compiler.compile(
            new CompileRequest(
                List.of(script),
                List.of(),
                null,
                this.plaidPath,
                LIBRARY,
                UTF_8,
                false,
                CompileRequest.Goal.GENERATE_UNOPTIMIZED));
    if (!compilation.succeeded()) {
      throw new AssertionError(compilation.diagnostics());
    }
  }

  /** Whether its Java is other than what {@code plaidc --emit-java} wrote to this directory. */
  boolean differsFrom(Path emitted) throws IOException {
    for (Map.Entry<String, String> source : compilation.javaSources().entrySet()) {
      if (!Files.readString(emitted.resolve(source.getKey())).equals(source.getValue())) {
        return true;
      }
    }
    return false;
  }

  /** Runs it, and returns the exit status. */
  int run(Javac javac) {
    Map<String, byte[]> files = OutputDirectory.encode(compilation.resources());
    files.putAll(
        javac
            .compile(
                new Javac.Job(compilation.javaSources(), List.of(), LIBRARY, UTF_8, false, false))
            .classes());
    Compilation.EntryPoint entry = compilation.entryPoint().orElseThrow();
    ClassLoader loader = new ProgramLoader(files, plaidPath, getClass().getClassLoader());
    return Launcher.run(loader, entry.fileClass(), entry.function(), new String[0]);
  }
}
