package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScriptCacheTest extends Workspace {
  private Outcome plaid(Object... arguments) {
    return new Commands(javac, Map.of("XDG_CACHE_HOME", path("cache"), "PLAIDPATH", path("src")))
        .plaid(arguments);
  }

  /** Each entry, and what tells it from a file that has replaced it. */
  private Map<Path, List<Object>> entries() throws IOException {
    Map<Path, List<Object>> entries = new HashMap<>();
    try (Stream<Path> files = Files.list(root.resolve("cache/plaid/scripts"))) {
      for (Path file : files.toList()) {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        entries.put(file, Arrays.asList(attributes.fileKey(), attributes.creationTime()));
      }
    }
    return entries;
  }

  private Outcome cached(Object... arguments) throws IOException {
    Map<Path, List<Object>> before = entries();
    Outcome outcome = plaid(arguments);
    assertThat(entries()).as("the cache after a run that should only read it").isEqualTo(before);
    return outcome;
  }

  private void editUnseen(String name, String from, String to) throws IOException {
    Path file = root.resolve(name);
    FileTime time = Files.getLastModifiedTime(file);
    Files.writeString(file, Files.readString(file).replace(from, to));
    Files.setLastModifiedTime(file, time);
  }

  @Test
  void unrelatedFilesDoNotCount() throws IOException {
    writeShop();
    Path script = write("src/a.plaid", "import shop.prices.*; method main() { print(twice(2)); }");
    Outcome first = plaid(script);
    for (String name : List.of("b.plaid", "notes.txt", "B.class", "c/d", "shop/prices/notes.txt")) {
      write("src/" + name, "");
    }
    editUnseen("src/app/package.plaid", "21", "22");

    assertThat(cached(script)).isEqualTo(first).isEqualTo(new Outcome(0, "4", ""));
  }

  @Test
  void anEditOfTheSameSizeAndTimeIsNoticed() throws IOException {
    Path script = write("a.plaid", HELLO);
    plaid(script);
    editUnseen("a.plaid", "hello", "jello");

    assertThat(plaid(script)).isEqualTo(printed("jello"));
    assertThat(cached(script)).isEqualTo(printed("jello"));
  }

  @Test
  void aProgramRunByNameFollowsItsPackages() throws IOException {
    writeShop();
    assertThat(plaid("app")).isEqualTo(printed("42"));
    assertThat(plaid("app.other")).isEqualTo(printed("other"));
    assertThat(cached("app")).isEqualTo(printed("42"));

    editUnseen("src/shop/prices/package.plaid", "* 2", "* 3");
    assertThat(plaid("app")).isEqualTo(printed("63"));
    write("src/shop/prices/loud.plaid", "package shop.prices; val loud = printLine(\"new\");");
    assertThat(plaid("app")).isEqualTo(printed("new", "63"));
    Files.delete(root.resolve("src/shop/prices/package.plaid"));
    assertFails(plaid("app"), 1, "twice");
  }

  @Test
  void aNewSiblingHidesAName() throws IOException {
    Path script = write("a.plaid", HELLO);
    plaid(script);
    write("printLine.plaid", "method printLine(text) { java.lang.System.out.println(1); }");

    assertThat(plaid(script)).isEqualTo(printed("1"));
  }

  @Test
  void aPackageThatAppearsEarlierOnThePathWins() throws IOException {
    writeShop();
    plaid("--plaidpath", path("early", "src"), "app");
    write("early/shop/prices/package.plaid", "package shop.prices; method twice(n) { 0 }");

    assertThat(plaid("--plaidpath", path("early", "src"), "app")).isEqualTo(printed("0"));
  }

  @Test
  void aChangedJarIsNoticed() throws IOException {
    Path jar = zip("a.jar", "app/package.plaid", "package app; " + HELLO);
    plaid("--plaidpath", jar, "app");
    assertThat(cached("--plaidpath", jar, "app")).isEqualTo(printed("hello"));
    zip("a.jar", "app/package.plaid", "package app; " + HELLO.replace("hel", "jel"));

    assertThat(plaid("--plaidpath", jar, "app")).isEqualTo(printed("jello"));
  }

  @Test
  void aChangedSuperclassInADirectoryIsNoticed() throws IOException {
    Path classes = root.resolve("classes");
    Path base = write("Base.java", "package p; public class Base { public static int n = 1; }");
    compile("-d", classes, base, write("Sub.java", "package p; public class Sub extends Base {}"));
    Path script = write("a.plaid", "import p.Sub.*; method main() { printLine(n); }");
    assertThat(plaid("-cp", classes, script)).isEqualTo(printed("1"));
    assertThat(cached("-cp", classes, script)).isEqualTo(printed("1"));
    editUnseen("Base.java", "int n", "int m");
    compile("-d", classes, "-cp", classes, base);

    assertFails(plaid("-cp", classes, script), 1, "a.plaid:1:");
  }

  @Test
  void javaCanStillCallTheFacadeOfAScript() throws IOException {
    Path classes = root.resolve("classes");
    write("src/package.plaid", "method answer() { 42 }");
    write(
        "Caller.java",
        """
        public class Caller {
          public static Object call() throws Exception {
            return Class.forName("DefaultPackage").getMethod("answer").invoke(null);
          }
        }
        """);
    compile("-d", classes, root.resolve("Caller.java"));
    Path script = write("src/a.plaid", "method main() { printLine(answer() + Caller.call()); }");

    assertThat(plaid("-cp", classes, script)).isEqualTo(printed("84"));
  }

  @Test
  void warningsAreShownAgain() throws IOException {
    Path script = write("a.plaid", "state A; state B; method main() { val a = new A; a <- B; }");
    Outcome first = plaid(script);

    assertThat(first.err()).contains("warning:");
    assertThat(cached(script)).isEqualTo(first);
  }

  @Test
  void aDamagedEntryIsReplaced() throws IOException {
    Path script = write("a.plaid", HELLO);
    plaid(script);
    Path entry = entries().keySet().iterator().next();
    byte[] flipped = Files.readAllBytes(entry);
    flipped[flipped.length / 2] ^= 1;
    Files.write(entry, flipped);

    assertThat(plaid(script)).isEqualTo(printed("hello"));
    assertThat(Files.readAllBytes(entry)).isNotEqualTo(flipped);
    assertThat(cached(script)).isEqualTo(printed("hello"));
  }

  @Test
  void aCacheThatCannotBeWrittenIsNoFault() throws IOException {
    write("cache", "a file, where even root can make no directory");

    assertThat(plaid(write("a.plaid", HELLO))).isEqualTo(printed("hello"));
  }
}
