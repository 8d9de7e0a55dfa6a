package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** {@code plaidc --jar --main}. */
class BundleTest extends Workspace {
  private Outcome java(Object... command) throws Exception {
    Object[] line = new Object[command.length + 1];
    line[0] = Subprocess.JAVA;
    System.arraycopy(command, 0, line, 1, command.length);
    return Subprocess.start(root, Map.of("LC_ALL", "C"), line).finish();
  }

  @Test
  void aScriptIsNamedByMainOrItsStemOrItsFile() throws Exception {
    Path script =
        write(
            "word-echo.plaid",
            "method main(args) { printLine(\"ü\" + args.get(0)); throw(\"down\"); }");

    compile("--jar", path("app.jar"), "--main", "main", script);
    compile("--jar", path("stem.jar"), "--main", "word-echo", script);
    compile("--jar", path("file.jar"), "--main", script);

    assertThat(root.resolve("app.jar"))
        .hasSameBinaryContentAs(root.resolve("stem.jar"))
        .hasSameBinaryContentAs(root.resolve("file.jar"));
    Outcome outcome = java("-jar", "app.jar", "a b");
    assertFails(outcome, 1, "down", "word-echo.plaid:1");
    assertThat(outcome.out()).isEqualTo("üa b\n");
  }

  @Test
  void partsOfAPackageAndServicesAreJoinedAndSignaturesDropped() throws Exception {
    for (String name : List.of("one", "two")) {
      write(name + "/" + name + ".plaid", "package p; val " + name + " = \"" + name + "\";");
      write(
          name + "/Task.java",
          "package %s; public class Task implements Runnable { public void run() { System.out.println(\"task\"); } }"
              .formatted(name));
      compile("--jar", path(name + ".jar"), path(name));
      zip(name + ".jar", "META-INF/services/java.lang.Runnable", name + ".Task");
    }
    zip(
        "data.jar",
        "META-INF/SIGNER.SF",
        "",
        "META-INF/SIGNER.RSA",
        "",
        "module-info.class",
        "",
        "note.txt",
        "");
    Path script =
        write(
            "user/main.plaid",
            """
            method main() {
              printLine(p.one + p.two);
              java.util.ServiceLoader.load(java.lang.Runnable).forEach(fn (task) => task.run());
            }
            """);

    compile(
        "--jar",
        path("app.jar"),
        "--main",
        script,
        "--plaidpath",
        path("one.jar"),
        "-cp",
        path("two.jar", "data.jar"));

    assertThat(java("-jar", "app.jar")).isEqualTo(printed("onetwo", "task", "task"));
    assertThat(namesIn(root.resolve("app.jar")))
        .contains("note.txt")
        .noneMatch(name -> name.matches(".*(SIGNER|module-info).*"));
  }

  @Test
  void thePlaidPathGivesOnlyWhatIsReached() throws Exception {
    write("src/j/First.java", "package j; public class First { public static int n = Second.n; }");
    write("src/j/Second.java", "package j; class Second { static int n = 7; } class Unused {}");
    write("src/app/main.plaid", "package app; method main() { printLine(j.First.n); }");
    write("src/idle/f.plaid", "package idle; val f = 1;");
    write("out/diary.txt", "");
    zip("other.jar", "other.txt", "");
    compile("-d", path("out"), path("src"));

    compile("--jar", path("app.jar"), "--main", "app", "--plaidpath", path("out", "other.jar"));

    assertThat(java("-jar", "app.jar")).isEqualTo(printed("7"));
    assertThat(namesIn(root.resolve("app.jar")))
        .noneMatch(
            name -> name.matches(".*(Unused|idle|diary|other\\.txt|antlr|plaid/compiler).*"));
  }

  @Test
  void theJarIsNoPartOfItsSuccessor() throws IOException {
    Object[] line = {
      "--jar", path("app.jar"), "--main", "app.other", "-cp", path("") + "/*", writeShop()
    };
    compile(line);
    byte[] first = Files.readAllBytes(root.resolve("app.jar"));

    compile(line);

    assertThat(root.resolve("app.jar")).hasBinaryContent(first);
  }

  @Test
  void whatCouldNotRunIsNotWritten() throws IOException {
    Path src = writeShop();
    compile("--jar", path("shop.jar"), src.resolve("shop"));
    compile("--jar", path("user.jar"), "-cp", path("shop.jar"), src.resolve("app"));
    String jar = path("app.jar");

    assertFails(commands.plaidc("--main", "app", src), 2, "--main needs --jar");
    assertFails(commands.plaidc("--jar", jar, "--main", "app.othr", src), 1, "mean other");
    assertFails(commands.plaidc("--jar", jar, "--main", write("a.plaid", "")), 1, "no main");
    assertFails(
        commands.plaidc("--jar", jar, "--main", "app", "-cp", path("user.jar")),
        1,
        "shop.prices, which app needs");
    assertThat(root.resolve("app.jar")).doesNotExist();
  }

  @Test
  void aJarThatJavaCannotOpenIsNamedWhenAPackageIsMissing() throws Exception {
    Path src = writeShop();
    compile("--jar", path("app.jar"), "--main", "app", src);
    try (var jar = FileSystems.newFileSystem(root.resolve("app.jar"))) {
      Files.delete(jar.getPath("META-INF/plaid/shop.prices.description"));
    }
    write("shop.jar", "half a download");

    assertFails(
        java("-cp", path("app.jar", "shop.jar"), "plaid.application.Main"),
        1,
        "shop.prices",
        "shop.jar cannot be read");
  }
}
