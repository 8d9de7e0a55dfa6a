package plaid.runtime.internal.description;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import plaid.runtime.LinkException;
import plaid.runtime.internal.description.PackageDescription.Export;
import plaid.runtime.internal.description.PackageDescription.FileClass;
import plaid.runtime.internal.description.PackageDescription.Kind;
import plaid.runtime.internal.description.PackageDescription.StateSummary;
import plaid.runtime.internal.description.PackageDescription.Transition;

class DescriptionFormatTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ",
        "two words",
        " padded ",
        "a\nb",
        "a\r\n",
        "a\tb",
        "\\",
        "\\\\",
        "\\0",
        "\\s",
        "\\n",
        "\\b",
        "\\bs",
        "\\ ",
        "-",
        "state",
        "<=>",
        "größe",
        "状態",
        "\0"
      })
  void anyWordComesBackAsItWasWritten(String word) {
    PackageDescription description = madeOf(word);

    assertThat(DescriptionFormat.read(DescriptionFormat.write(description), "lib.jar"))
        .isEqualTo(description);
  }

  @Test
  void windowsLineEndsAndUnknownLinesAreTolerated() {
    String text = DescriptionFormat.write(madeOf("shop")) + "later kind of line\n";

    assertThat(DescriptionFormat.read(text.replace("\n", "\r\n"), "lib.jar"))
        .isEqualTo(madeOf("shop"));
  }

  @Test
  void aNewerVersionIsRefusedBeforeItsLinesAreRead() {
    int newer = DescriptionFormat.VERSION + 1;

    assertThatThrownBy(
            () -> DescriptionFormat.read("plaid-package " + newer + " shop\nexport\n", "lib.jar"))
        .isInstanceOf(LinkException.class)
        .hasMessageContainingAll("lib.jar", "newer Plaid", "format " + newer, "upgrade");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "something else 1",
        "plaid-package one shop",
        "plaid-package 1",
        "plaid-package 1 shop\nexport total NUMBER Shop",
        "plaid-package 1 shop\ntransition open shop.Open"
      })
  void damageIsALinkError(String text) {
    assertThatThrownBy(() -> DescriptionFormat.read(text, "lib.jar"))
        .isInstanceOf(LinkException.class)
        .hasMessageContainingAll("lib.jar", "damaged");
  }

  /** A description with the word in every place that takes one. */
  private static PackageDescription madeOf(String word) {
    return new PackageDescription(
        word,
        List.of(new FileClass(word, true), new FileClass(word, false)),
        List.of(word),
        List.of(new PackageDescription.Link("clock", "shop.clock")),
        List.of(
            new Export(word, Kind.METHOD, word, List.of(word, word)),
            new Export(word, Kind.VAL, word, List.of())),
        List.of(
            new StateSummary(word, word, word, List.of(word), List.of(new Transition(word, word))),
            new StateSummary(word, word, word, List.of(), List.of())),
        Map.of(word, "routine 0 0 ?"),
        Map.of(word, word));
  }
}
