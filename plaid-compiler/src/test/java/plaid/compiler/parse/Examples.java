package plaid.compiler.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Tables of tests, a line each: source, {@code ==>}, and the result. A ¶ is a line break. */
final class Examples {
  private Examples() {}

  static Stream<DynamicTest> ofStatements(String table) {
    return of(table, source -> Parsed.body(source).clean().statements());
  }

  static Stream<DynamicTest> ofFiles(String table) {
    return of(table, source -> Parsed.file(source).clean().tree());
  }

  static Stream<DynamicTest> of(String table, UnaryOperator<String> outcome) {
    return table
        .lines()
        .map(line -> line.split(" +==> ", 2))
        .map(
            row ->
                dynamicTest(
                    row[0],
                    () ->
                        assertThat(outcome.apply(row[0].replace('¶', '\n')))
                            .as(row[0])
                            .isEqualTo(row[1])));
  }
}
