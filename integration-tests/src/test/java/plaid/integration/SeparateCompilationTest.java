package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Packages that are compiled at different times, and what happens when one is broken. */
class SeparateCompilationTest extends Workspace {
  private static final String DOORS =
      """
      package doors;
      state Door { val name = "front"; }
      state Closed case of Door { method open() { this <- Open } }
      state Open case of Door { method enter() { "in" } }
      state Named { val name = "other"; }
      var count = 0;
      """;

  private void library(String source) throws IOException {
    compile("--jar", path("lib.jar"), write("private/package.plaid", source));
  }

  private Outcome runAgainstLibrary(String source) throws IOException {
    return commands.plaid("--plaidpath", path("lib.jar"), write("user/main.plaid", source));
  }

  @Test
  void statesOfAJarCanBeExtendedMatchedAndChanged() throws IOException {
    library(DOORS);

    assertThat(
            runAgainstLibrary(
                """
                import doors.*;
                state Ajar case of Open { method peek() { name + " " + enter() } }
                method main() {
                  val door = new Closed;
                  door.open();
                  printLine(match (door) { case Closed { 1 } case Open { 2 } });
                  printLine((new Ajar).peek());
                  count = count + 1;
                  printLine(doors.count);
                }
                """))
        .isEqualTo(printed("2", "front in", "1"));
  }

  @Test
  void aPackageMayHaveTheNameOfALauncherInAJar() throws IOException {
    library("package app; method tools() { 1 }");
    Path source = write("more/main.plaid", "package app.tools; method main() { printLine(2) }");
    compile("--plaidpath", path("lib.jar"), "-d", path("out"), source);

    assertThat(commands.plaid("--plaidpath", path("lib.jar", "out"), "app.tools.main"))
        .isEqualTo(printed("2"));
  }

  @Test
  void aNameThatAnotherFileKeepsToItselfIsExplained() throws IOException {
    write("two/tools.plaid", "method tidy() { 1 }");
    Path main = write("two/main.plaid", "method main() { tidy() }");

    assertFails(commands.plaid(main), 1, "tidy is local to tools.plaid");
  }

  @Test
  void filesOfOneNameAreCheckedApart() throws IOException {
    String program =
        "state A { method %1$s() { 1 } } method make() { new A } method use() { make().%1$s() }";
    Path one = write("one/util.plaid", program.formatted("a"));
    Path other = write("other/util.plaid", program.formatted("b"));

    compile("--check", "-Werror", one, other);
  }

  @Test
  void aJarIsEnoughForConflictsAndHints() throws IOException {
    library(DOORS);

    assertFails(
        runAgainstLibrary("import doors.*; state Both = Door with Named; method main() {}"),
        1,
        "main.plaid:1:",
        "name");
    assertFails(runAgainstLibrary("import doors.Dooor;"), 1, "did you mean Door?");
    assertFails(
        runAgainstLibrary("method main() { (new doors.Closed).enter() }"), 1, "call open()");
  }

  @Test
  void aLibraryChangesWithoutItsUserBeingCompiledAgain() throws IOException {
    library("package lib; state S { method m() { 1 } } method f() { 1 }");
    String user =
        """
        package app;
        state T case of lib.S { method n() { m() } }
        method main() { printLine((new T).n()); printLine(lib.f()); }
        """;
    compile("--jar", path("app.jar"), "-cp", path("lib.jar"), write("user/main.plaid", user));

    write("moved/S.plaid", "package lib; state S { val k = 2; method m() { k } }");
    write("moved/f.plaid", "package lib; val first = 3; val f = fn () => first;");
    compile("--jar", path("lib.jar"), path("moved"));
    assertThat(commands.plaid("-cp", path("app.jar", "lib.jar"), "app"))
        .isEqualTo(printed("2", "3"));

    library("package lib; state S { method m() { 1 } }");
    assertFails(
        commands.plaid("-cp", path("app.jar", "lib.jar"), "app"), 1, "no public f", "again");
  }

  @Test
  void packagesMayImportEachOtherAndAreInitialisedAfterThoseTheyUse() throws IOException {
    write("src/base/package.plaid", "package base; val z = printLine(\"base\");");
    write(
        "src/odd/package.plaid",
        """
        package odd;
        import base.*;
        import even.isEven;
        val z = printLine("odd");
        state Odd case of even.Parity;
        method isOdd(n) { n != 0 && isEven(n - 1) }
        """);
    write("src/even/a.plaid", "package even; val z = printLine(\"even a\");");
    write(
        "src/even/package.plaid",
        """
        package even;
        val z = printLine("even");
        state Parity;
        method isEven(n) { n == 0 || odd.isOdd(n - 1) }
        method main() { printLine(isEven(10)); new odd.Odd; }
        """);
    Outcome expected = printed("base", "odd", "even", "even a", "true");

    assertThat(commands.plaid("--plaidpath", path("src"), "even")).isEqualTo(expected);
    compile("--jar", path("all.jar"), path("src"));
    assertThat(commands.plaid("--plaidpath", path("all.jar"), "even")).isEqualTo(expected);
  }

  @Test
  void compilingTwiceIntoADirectoryOnThePathChangesNothing() throws IOException {
    Object[] line = {"-d", path("out"), "--plaidpath", path("out"), writeShop()};
    compile(line);
    String ledger = Files.readString(root.resolve("out/.plaid-output"));

    compile(line);

    assertThat(root.resolve("out/.plaid-output")).hasContent(ledger);
    assertThat(commands.plaid("--plaidpath", path("out"), "app")).isEqualTo(printed("42"));
  }

  @Test
  void aDeletedNameIsNotFoundInTheOutputThatIsBeingReplaced() throws IOException {
    Object[] line = {
      "-d", path("out"), "--plaidpath", path("out", "src"), writeShop().resolve("app")
    };
    compile(line);

    write("src/shop/prices/package.plaid", "package shop.prices; method thrice(n) { n * 3 }");

    assertFails(commands.plaidc(line), 1, "no public twice");
    assertThat(commands.plaid("--plaidpath", path("out"), "app")).isEqualTo(printed("42"));
  }

  @Test
  void aBrokenOrNewerJarSaysWhatToDo() throws IOException {
    String user = "method main() { printLine(lib.f); }";
    write("lib.jar", "PK, and no more");
    assertFails(runAgainstLibrary(user), 1, "cannot read " + path("lib.jar"), "again");

    library("package lib; val f = 1;");
    zip("lib.jar", "lib/package$plaid.class", "not a class");
    assertFails(runAgainstLibrary(user), 1, "lib.package$plaid", "again");

    zip("lib.jar", "META-INF/plaid/lib.description", "plaid-package 99 lib\n");
    Outcome newer = runAgainstLibrary(user);
    assertFails(newer, 1, "lib.jar", "newer Plaid", "upgrade");
    assertThat(newer.err()).containsOnlyOnce("error:");
  }

  @Test
  void aFailedCompileLeavesAJarWhole() throws IOException {
    library(DOORS);
    Path jar = root.resolve("lib.jar");
    byte[] before = Files.readAllBytes(jar);

    assertFails(commands.plaidc("--jar", jar, write("bad.plaid", "val x = y;")), 1, "unknown");

    assertThat(jar).hasBinaryContent(before);
  }
}
