package plaid.maven;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import plaid.compiler.Compilation.EntryPoint;

/**
 * A program in a JVM of its own. There it can exit, read standard input and leave threads running
 * without harming Maven, and its runtime shares a class loader with its library.
 */
record Fork(
    List<String> jvmOptions, List<String> classPath, EntryPoint entry, List<String> arguments) {

  /** Runs the program on Maven's standard streams, and returns its exit status. */
  int run(File directory) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command()).directory(directory).inheritIO().start();
    Thread reaper = new Thread(process::destroy);
    Runtime.getRuntime().addShutdownHook(reaper);
    try {
      return process.waitFor();
    } finally {
      process.destroy();
      try {
        Runtime.getRuntime().removeShutdownHook(reaper);
      } catch (IllegalStateException stopping) {
        // Maven is being stopped, and the hook is what ended the program.
      }
    }
  }

  private List<String> command() throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmOptions);
    command.add("-cp");
    command.add(String.join(File.pathSeparator, classPath) + File.pathSeparator + plugin());
    command.addAll(List.of(ProgramMain.class.getName(), entry.fileClass(), entry.function()));
    command.addAll(arguments);
    return command;
  }

  private static Path plugin() throws IOException {
    try {
      return Path.of(Fork.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }
}
