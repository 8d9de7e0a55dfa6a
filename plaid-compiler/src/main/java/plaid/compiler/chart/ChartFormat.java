package plaid.compiler.chart;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The languages that a chart can be written in. */
public enum ChartFormat {
  MERMAID("mmd"),
  DOT("dot"),
  SVG("svg");

  /** The names, as a message lists them. */
  public static final String CHOICES = "mermaid, dot or svg";

  private final String extension;

  ChartFormat(String extension) {
    this.extension = extension;
  }

  public static Optional<ChartFormat> named(String name) {
    return Arrays.stream(values())
        .filter(format -> format.name().toLowerCase(Locale.ROOT).equals(name))
        .findFirst();
  }

  public String extension() {
    return extension;
  }
}
