package plaid.charts;

import java.util.Objects;
import org.plaidlang.charts.ChartsPackage;
import plaid.compiler.chart.Chart;
import plaid.compiler.chart.ChartFormat;
import plaid.compiler.chart.ChartWriter;

/** Hands a chart to the back end for a format. Those of the text formats are written in Plaid. */
public final class BackEnds implements ChartWriter {
  @Override
  public String write(Chart chart, ChartFormat format) {
    return switch (format) {
      case MERMAID -> (String) Objects.requireNonNull(ChartsPackage.mermaid(chart));
      case DOT -> (String) Objects.requireNonNull(ChartsPackage.dot(chart));
      case SVG -> Svg.write(chart.title(), Layout.of(chart));
    };
  }
}
