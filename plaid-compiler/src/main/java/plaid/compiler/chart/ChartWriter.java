package plaid.compiler.chart;

import java.util.Optional;
import java.util.ServiceLoader;

/**
 * The back ends. They are partly written in Plaid, and so are built after the compiler and found as
 * a service.
 */
public interface ChartWriter {
  String write(Chart chart, ChartFormat format);

  /** The writer of plaid-charts, if this loader has it. */
  static Optional<ChartWriter> in(ClassLoader loader) {
    return ServiceLoader.load(ChartWriter.class, loader).findFirst();
  }
}
