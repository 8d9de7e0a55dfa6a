package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompileCommandTest extends Workspace {
  @ParameterizedTest
  @CsvSource({
    "--bogus x.plaid,              unknown option --bogus",
    "-d,                           -d needs a value",
    "-d a -d=b x.plaid,            -d is given twice",
    "--check,                      no files to compile",
    "--check -d out x.plaid,       only one of",
    "absent.plaid,                 no such file or directory: absent.plaid",
    "@pom.xml,                     no such file or directory: @pom.xml",
    "../bin,                       no .plaid or .java files in ../bin",
    "--encoding nope x.plaid,      unknown encoding nope"
  })
  void wrongUsageIsStatusTwo(String line, String message) {
    assertFails(commands.plaidc((Object[]) line.split(" ")), 2, "error: ", message);
  }

  @Test
  void aJarAmongTheSourcesIsWrongUsage() throws IOException {
    assertFails(
        commands.plaidc("-cp", zip("a.jar"), zip("b.jar"), write("a.plaid", HELLO)),
        2,
        "b.jar is a jar",
        "'lib/*'");
  }

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertThat(commands.plaidc("--help").out()).startsWith("Usage: plaidc ").contains("--jar FILE");
    assertThat(commands.plaidc("--version").out()).matches("plaidc \\d+\\.\\d+\\.\\d+\\S*\n");
  }

  @Test
  void withoutAnOutputItChecksAndSaysSo() throws IOException {
    Outcome outcome = commands.plaidc(write("hello.plaid", HELLO));

    assertThat(outcome.status()).isZero();
    assertThat(outcome.out()).contains("-d DIR");
    assertThat(root.toFile().list()).containsExactly("hello.plaid");
  }

  @Test
  void syntaxOnlyLooksUpNoNames() throws IOException {
    Path unresolved = write("a.plaid", "method main() { nowhere(); }");

    compile("--syntax-only", unresolved);
    assertFails(commands.plaidc("--check", unresolved), 1, "nowhere");
    assertFails(commands.plaidc("--syntax-only", write("b.plaid", "method (")), 1, "b.plaid:1:");
  }

  @Test
  void werrorMakesAWarningStopTheBuild() throws IOException {
    Path file =
        write("w.plaid", "state A; state B case of A; method main() { val a = new A; a <- B; }");
    Path out = root.resolve("out");

    assertFails(commands.plaidc("-Werror", "-d", out, file), 1, file + ":1:", "this");
    assertThat(out).doesNotExist();
    assertFails(commands.plaidc("-d", out, file), 0, ": warning: ");
    assertThat(out).isNotEmptyDirectory();
  }

  @Test
  void classesRunWithoutTheirSource() throws IOException {
    Path out = root.resolve("out dir");

    compile("-d", out, writeShop());

    assertThat(commands.plaid("--plaidpath", out, "app")).isEqualTo(printed("42"));
    assertThat(commands.plaid("-cp", out, "app.other")).isEqualTo(printed("other"));
  }

  @Test
  void aJarIsReproducibleAndEnoughToCompileAgainst() throws IOException {
    Path src = writeShop();
    Path jar = root.resolve("shop.jar");
    Path again = root.resolve("again.jar");

    compile("--jar", jar, src.resolve("shop"));
    compile("--jar", again, src.resolve("shop"));

    assertThat(jar).hasSameBinaryContentAs(again);
    assertThat(commands.plaid("--plaidpath", jar, src.resolve("app/package.plaid")))
        .isEqualTo(printed("42"));
  }

  @Test
  void aDirectoryOnThePathIsAddedTo() throws IOException {
    Path src = writeShop();
    Path out = root.resolve("out");

    compile("-d", out, src.resolve("shop"));
    compile("-d", out, "--plaidpath", out, src.resolve("app"));

    assertThat(commands.plaid("--plaidpath", out, "app")).isEqualTo(printed("42"));
  }

  @Test
  void aDeletedSourceLeavesNoClassBehind() throws IOException {
    Path src = writeShop();
    Path out = root.resolve("out");
    compile("-d", out, src);
    assertThat(out.resolve("app")).isNotEmptyDirectory();

    Files.delete(src.resolve("app/package.plaid"));
    compile("-d", out, src);

    assertThat(out.resolve("app")).doesNotExist();
    assertFails(commands.plaid("--plaidpath", out, "app"), 1, "app");
  }

  @Test
  void aFailedCompileLeavesEarlierOutputWhole() throws IOException {
    Path src = writeShop();
    Path out = root.resolve("out");
    compile("-d", out, src);
    write("src/shop/prices/package.plaid", "package shop.prices; method twice(n) { 0 }");
    Path java = write("src/app/Broken.java", "package app;\nclass Broken { int n = \"\"; }");

    assertFails(commands.plaidc("-d", out, src), 1, java + ":2:24: error: incompatible types");
    assertFails(commands.plaidc("--check", src), 1, java + ":2:24: error: incompatible types");

    assertThat(commands.plaid("--plaidpath", out, "app")).isEqualTo(printed("42"));
  }

  @Test
  void emittedJavaCompilesByItself() throws IOException {
    Path java = root.resolve("java");

    compile("--emit-java", java, writeShop());
    compile("-d", root.resolve("out"), java);

    String classesAndResources = root.resolve("out") + File.pathSeparator + java;
    assertThat(commands.plaid("-cp", classesAndResources, "app")).isEqualTo(printed("42"));
  }

  @Test
  void outputThatCannotBeWrittenIsExplained() throws IOException {
    Path file = write("hello.plaid", HELLO);

    assertFails(commands.plaidc("-d", file, file), 1, "cannot write " + file, "in the way");
    assertFails(commands.plaidc("--jar", file, file), 1, "cannot write " + file, "not a jar");
    assertThat(file).hasContent(HELLO);
  }
}
