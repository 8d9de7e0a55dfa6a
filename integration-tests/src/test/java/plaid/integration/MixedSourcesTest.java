package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Plaid code that uses Java sources of the same {@code plaidc} run. */
class MixedSourcesTest extends Workspace {
  @BeforeEach
  void writeJava() throws IOException {
    write(
        "src/tax/Rates.java",
        """
        package tax;
        public class Rates {
          public enum Band { LOW, HIGH }
          public interface Rule { long apply(long n); }
          public static long under(Rule rule) { return rule.apply(20); }
        }
        """);
  }

  @Test
  void wildcardsResolveAndTheProgramRuns() throws IOException {
    write(
        "src/app/main.plaid",
        """
        package app;
        import tax.*;
        import tax.Rates.*;
        state Twice case of Rates.Rule { method apply(n) { n * 2 } }
        method main() { printLine(under(new Twice)); printLine(Band.valueOf("HIGH")); }
        """);

    compile("-d", path("out"), path("src"));

    assertThat(commands.plaid("-cp", path("out"), "app")).isEqualTo(printed("40", "HIGH"));
  }

  @Test
  void javaCallsAFunctionByItsOwnLettersAndNoLauncherHidesAPackage() throws IOException {
    write(
        "src/shop/package.plaid",
        "package shop; method größe() { 3 } method shop() { } method java() { }");
    write(
        "src/shop/Till.java",
        "package shop; public class Till { public static Object all() { return java.util.List.of(shop.ShopPackage.größe()); } }");
    compile("-d", path("out"), path("src"));

    Path main = write("main.plaid", "method main() { printLine(shop.Till.all()) }");
    assertThat(commands.plaid("-cp", path("out"), main)).isEqualTo(printed("[3]"));
  }

  @Test
  void aMisspeltClassOrMemberIsAnError() throws IOException {
    write("src/a.plaid", "import tax.Ratez;\nval band = tax.Rates.Band.HIHG;");

    assertFails(
        commands.plaidc(path("src")), 1, "a.plaid:1:", "mean Rates", "a.plaid:2:", "mean HIGH");
  }

  @Test
  void aMemberThatMayBeGeneratedMustBeImportedSingly() throws IOException {
    write("src/tax/Bill.java", "package tax; @Bill.Make public class Bill { @interface Make {} }");

    write("src/a.plaid", "import tax.Bill.*; val b = builder();");
    assertFails(commands.plaidc("--check", path("src")), 1, "add import tax.Bill.builder;");
    write("src/a.plaid", "import tax.Bill.builder; val b = builder();");
    compile("--check", path("src"));
  }

  @Test
  void aFaultInJavaIsReportedThereAndNotInPlaid() throws IOException {
    write("src/tax/Odd.java", "package tax; public class Odd { public static int n = #; }");
    write("src/a.plaid", "import tax.Odd.*; val m = n + tax.Odd.other;");

    Outcome outcome = commands.plaidc(path("src"));

    assertFails(outcome, 1, "Odd.java:1:");
    assertThat(outcome.err()).doesNotContain("a.plaid");
  }
}
