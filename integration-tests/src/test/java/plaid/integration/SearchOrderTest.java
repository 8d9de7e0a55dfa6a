package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Test;

/** Which declaration a name means, when the Plaid path has more than one place to look. */
class SearchOrderTest extends Workspace {
  private Outcome run(String statements, String... entries) throws IOException {
    Path script = write("scripts/run.plaid", "method main() { " + statements + " }");
    return commands.plaid("--plaidpath", path(entries), script);
  }

  private static void date(Path file, long secondsFromNow) throws IOException {
    Files.setLastModifiedTime(file, FileTime.from(Instant.now().plusSeconds(secondsFromNow)));
  }

  @Test
  void theFirstEntryThatHasANameWins() throws IOException {
    write("one/p/f.plaid", "package p; val f = 1;");
    zip("two.jar", "p/f.plaid", "package p; val f = 2;", "p/g.plaid", "package p; val g = f * 10;");
    String program = "printLine(p.g); printLine(p.f);";

    assertThat(run(program, "absent", "one", "two.jar")).isEqualTo(printed("10", "1"));
    assertThat(run(program, "two.jar", "one")).isEqualTo(printed("20", "2"));
  }

  @Test
  void laterSourceDoesNotDisplaceAnEarlierCompiledName() throws IOException {
    compile("--jar", path("one.jar"), write("one/p/f.plaid", "package p; val f = 1;"));
    write("two/p/package.plaid", "package p; val f = 2; val g = 3;");

    assertThat(run("printLine(p.g); printLine(p.f);", "one.jar", "two"))
        .isEqualTo(printed("3", "1"));
  }

  @Test
  void aShorterPrefixComesBeforeAnEarlierEntry() throws IOException {
    write("one/a/b/package.plaid", "package a.b; val c = 1; method main() { printLine(1) }");
    write("two/a/b.plaid", "package a; val b = new { val c = 2; };");
    write("three/a/b.plaid", "package a; method b() { printLine(3) }");

    assertThat(run("printLine(a.b.c);", "one", "two")).isEqualTo(printed("2"));
    assertThat(commands.plaid("--plaidpath", path("one", "three"), "a.b")).isEqualTo(printed("3"));
  }

  @Test
  void aVersionOfAPackageHidesALaterOne() throws IOException {
    compile("--jar", path("1.jar"), write("1/package.plaid", "package p; val f = 1;"));
    compile("--jar", path("2.jar"), write("2/package.plaid", "package p; val f = 2; val g = 3;"));

    assertThat(run("printLine(p.f);", "1.jar", "2.jar")).isEqualTo(printed("1"));
    assertFails(run("p.g;", "1.jar", "2.jar"), 1, "run.plaid:1:", "no public g");
  }

  @Test
  void compiledCodeIsUsedUntilItsSourceIsNewer() throws IOException {
    compile("-d", path("lib"), write("lib/p/f.plaid", "package p; val f = 1;"));
    Path source = write("lib/p/f.plaid", "package p; val f = 2;");

    date(source, -60);
    assertThat(run("printLine(p.f);", "lib")).isEqualTo(printed("1"));
    date(source, 60);
    assertThat(run("printLine(p.f);", "lib")).isEqualTo(printed("2"));
  }

  @Test
  void aFileThatWasNeverCompiledIsFoundBesideThoseThatWere() throws IOException {
    date(write("lib/p/g.plaid", "package p; val g = f + 1;"), -60);
    compile("-d", path("lib"), write("lib/p/f.plaid", "package p; val f = 1;"));

    assertThat(run("printLine(p.g);", "lib")).isEqualTo(printed("2"));
  }

  @Test
  void aScriptBesideItsOwnClassesIsInitialisedOnce() throws IOException {
    Path script = write("here/s.plaid", "val x = printLine(\"once\"); method main() {}");
    compile("-d", path("here"), script);

    assertThat(commands.plaid("--plaidpath", path("here"), script)).isEqualTo(printed("once"));
  }

  @Test
  void sourceThatOnlyACompiledPackageUsesIsCompiled() throws IOException {
    Path src = writeShop();
    compile("--jar", path("app.jar"), src);
    try (var jar = FileSystems.newFileSystem(root.resolve("app.jar"))) {
      Files.delete(jar.getPath("META-INF/plaid/shop.prices.description"));
    }

    assertThat(commands.plaid("--plaidpath", path("app.jar", "src"), "app"))
        .isEqualTo(printed("42"));
    assertFails(commands.plaid("--plaidpath", path("app.jar"), "app"), 1, "shop.prices", "put ");
  }

  @Test
  void aManifestExtendsThePath() throws IOException {
    compile("--jar", path("real one.jar"), write("f.plaid", "package p; val f = 1;"));
    zip("all.jar", "META-INF/MANIFEST.MF", "Class-Path: absent.jar real%20one.jar\n");

    assertThat(run("printLine(p.f);", "all.jar")).isEqualTo(printed("1"));
  }

  @Test
  void onlyAFilesNamesakeAndPackagePlaidArePublic() throws IOException {
    write("lib/p/f.plaid", "package p; val local = 1; val f = local + shared;");
    write("lib/p/g.plaid", "package p; val local = 2; val g = local;");
    write("lib/p/package.plaid", "package p; val shared = 10;");
    write("lib/p/.#f.plaid", "an editor's lock");

    assertThat(run("printLine(p.f + p.g + p.shared);", "lib")).isEqualTo(printed("23"));
    assertFails(run("p.local;", "lib"), 1, "no public local", "local to f.plaid");
  }

  @Test
  void aNameThatIsPublicTwiceInOneDirectoryIsAnError() throws IOException {
    write("lib/p/f.plaid", "package p; val f = 1; val g = 1;");
    write("lib/p/package.plaid", "package p; val f = 2; val h = 3;");

    assertFails(run("p.h;", "lib"), 1, "p.f is already declared");
  }

  @Test
  void aFileInTheWrongDirectoryIsPointedOut() throws IOException {
    write("lib/p/f.plaid", "package q; val f = 1;");

    assertFails(run("p.f;", "lib"), 1, "no public f", "f.plaid", "package q");
  }

  @Test
  void anEntryPointThatCannotStartIsExplained() throws IOException {
    write("lib/p/a.plaid", "package p; method main() {} method a(x, y) {}");
    write("lib/p/b.plaid", "package p; method main() {}");

    assertFails(commands.plaid("--plaidpath", path("lib"), "p"), 1, "a.plaid and b.plaid");
    assertFails(commands.plaid("--plaidpath", path("lib"), "p.a"), 1, "2 parameters");
    assertFails(commands.plaid("--plaidpath", path("lib"), "q"), 1, "package q", "--plaidpath");
  }

  @Test
  void anOutdatedCompiledPackageIsNotInitialised() throws IOException {
    Path old = write("p/old.plaid", "package p; val old = printLine(\"old\");");
    Path main = write("p/main.plaid", "package p; method main() { printLine(1) }");
    compile("-d", root, root.resolve("p"));
    Files.delete(old);
    date(main, 60);

    assertThat(commands.plaid("--plaidpath", root, "p")).isEqualTo(printed("1"));
  }
}
