package plaid.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plaid.compiler.CompileRequest;
import plaid.compiler.Compiler;
import plaid.compiler.build.Wildcards;
import plaid.compiler.chart.Chart;
import plaid.compiler.chart.ChartFormat;
import plaid.compiler.chart.ChartWriter;
import plaid.compiler.source.Diagnostic;

/** {@code plaidc --chart}: prints the chart of all the sources, or of one state. */
record ChartOutput(ChartFormat format, @Nullable String root) {
  static ChartOutput parse(String format, @Nullable String root) throws UsageException {
    return new ChartOutput(
        ChartFormat.named(format)
            .orElseThrow(
                () ->
                    new UsageException(
                        "unknown chart format " + format, "choose " + ChartFormat.CHOICES)),
        root);
  }

  /** Returns the exit status. */
  int print(CompileRequest request, Terminal terminal) {
    Optional<Chart> chart =
        Compiler.charts(request, terminal::report)
            .flatMap(
                charts ->
                    root == null
                        ? charts.ofAll(terminal::report)
                        : charts.ofRoot(root, terminal::report));
    if (chart.isEmpty()) {
      return Status.PROGRAM_ERROR;
    }
    try (URLClassLoader loader = backEnds()) {
      Optional<ChartWriter> writer = ChartWriter.in(loader);
      if (writer.isEmpty()) {
        terminal.report(
            Diagnostic.error(null, "cannot find plaid-charts.jar in " + Installation.charts())
                .withHint("unpack the whole zip"));
        return Status.PROGRAM_ERROR;
      }
      terminal.out().print(writer.get().write(chart.get(), format));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (terminal.out().checkError()) {
      terminal.report(Diagnostic.error(null, "cannot write the chart to standard output"));
      return Status.PROGRAM_ERROR;
    }
    return Status.SUCCESS;
  }

  /** The back ends are off the class path, where every start would pay for ELK's jars. */
  private static URLClassLoader backEnds() throws IOException {
    List<URL> jars = new ArrayList<>();
    for (Path jar : Wildcards.jarsIn(Installation.charts())) {
      jars.add(jar.toUri().toURL());
    }
    return new URLClassLoader(jars.toArray(URL[]::new), Installation.libraryLoader());
  }
}
