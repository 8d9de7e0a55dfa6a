package plaid.maven;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import plaid.compiler.Compilation;
import plaid.compiler.CompileRequest;
import plaid.compiler.Compiler;
import plaid.compiler.build.FileFaults;
import plaid.compiler.build.OutputDirectory;
import plaid.compiler.build.Sources;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.DiagnosticRenderer;
import plaid.compiler.source.Span;

/**
 * Turns one directory of Plaid into generated Java, and the resources that go beside its classes.
 */
record Translation(
    Path sourceDirectory,
    List<Path> classPath,
    Charset encoding,
    boolean warningsAreErrors,
    OutputDirectory javaOutput,
    OutputDirectory resourceOutput) {

  void run(Log log, String version) throws MojoExecutionException, MojoFailureException {
    List<Path> files = files();
    if (files.isEmpty()) {
      log.info("No Plaid sources in " + sourceDirectory);
      write(Map.of(), Map.of());
      return;
    }
    log.info("Compiling " + files.size() + (files.size() == 1 ? " Plaid file" : " Plaid files"));
    Compilation compilation = compile(files, version);

    List<String> errors = new ArrayList<>();
    for (Diagnostic diagnostic : compilation.diagnostics()) {
      if (diagnostic.isError()) {
        errors.add(format(diagnostic));
      } else {
        log.warn(format(diagnostic));
      }
    }
    if (!errors.isEmpty()) {
      // Maven prints each line of the message as an [ERROR], at the end, where people look.
      throw new MojoFailureException("Plaid compilation failed\n" + String.join("\n", errors));
    }
    write(compilation.javaSources(), compilation.resources());
  }

  private List<Path> files() throws MojoExecutionException {
    try {
      return Files.exists(sourceDirectory)
          ? Sources.find(List.of(sourceDirectory)).plaid()
          : List.of();
    } catch (IOException e) {
      throw new MojoExecutionException(format(FileFaults.cannotRead(e)), e);
    }
  }

  private Compilation compile(List<Path> files, String version) throws MojoExecutionException {
    try {
      return Compiler.compile(
          new CompileRequest(
              files,
              List.of(),
              null,
              List.of(),
              classPath,
              encoding,
              warningsAreErrors,
              CompileRequest.Goal.GENERATE));
    } catch (RuntimeException e) {
      throw new MojoExecutionException(
          "internal error in Plaid "
              + version
              + "\n  this is our bug, not yours; please report it with the output of mvn -e",
          e);
    }
  }

  private void write(Map<String, String> java, Map<String, String> resources)
      throws MojoExecutionException {
    try {
      javaOutput.replace(OutputDirectory.encode(java));
      resourceOutput.replace(OutputDirectory.encode(resources));
    } catch (IOException e) {
      throw new MojoExecutionException(format(FileFaults.cannotWrite(e)), e);
    }
  }

  /** The form that Maven's Java compiler uses, and that IDEs turn into links. */
  private static String format(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    String place =
        span == null ? "" : span.file().path() + ":[" + span.line() + "," + span.column() + "] ";
    return (place + diagnostic.message() + "\n" + DiagnosticRenderer.details(diagnostic))
        .stripTrailing();
  }
}
