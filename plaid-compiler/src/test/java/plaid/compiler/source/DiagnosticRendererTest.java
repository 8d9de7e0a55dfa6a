package plaid.compiler.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class DiagnosticRendererTest {
  private static Diagnostic errorAt(String text, int offset) {
    return Diagnostic.error(
        new Span(new SourceFile(Path.of("a.plaid"), text), offset, offset), "no");
  }

  private static String excerpt(String text) {
    return DiagnosticRenderer.details(errorAt(text, text.indexOf('X')));
  }

  @Test
  void showsPlaceLineCaretAndHints() {
    assertThat(DiagnosticRenderer.render(errorAt("a\r\nb c\r\n", 5).withHint("x").withHint("y")))
        .isEqualTo("a.plaid:2:3: error: no\nb c\n  ^\n  hint: x\n  hint: y\n");
  }

  @Test
  void withoutASpanThereIsOnlyTheMessage() {
    assertThat(DiagnosticRenderer.render(Diagnostic.warning(null, "hm")))
        .isEqualTo("warning: hm\n");
  }

  @Test
  void theCaretFollowsTabsAndCharacterWidths() {
    assertThat(excerpt("\ta\tX")).endsWith("\n\t \t^\n");
    assertThat(excerpt("名前😀X")).endsWith("\n      ^\n");
    assertThat(excerpt("e\u0301X")).endsWith("\n ^\n");
  }

  @Test
  void controlCharactersDoNotReachTheTerminal() {
    assertThat(excerpt("\033X")).isEqualTo("?X\n ^\n");
  }

  @Test
  void theCaretMayStandAtTheEnd() {
    assertThat(DiagnosticRenderer.details(errorAt("ab", 2))).isEqualTo("ab\n  ^\n");
    assertThat(DiagnosticRenderer.details(errorAt("ab\n", 3))).isEqualTo("\n^\n");
  }

  @Test
  void aHugeLineIsCutAroundTheCaret() {
    String[] lines = excerpt("a".repeat(5000) + "X" + "b".repeat(5000)).split("\n", -1);
    assertThat(lines[0]).startsWith("...a").endsWith("b...").hasSizeLessThan(200);
    assertThat(lines[1].indexOf('^')).isEqualTo(lines[0].indexOf('X'));
  }
}
