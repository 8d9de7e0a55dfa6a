package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What only a real process can show, through the real scripts and the jars that they start. */
@DisabledOnOs(OS.WINDOWS)
class ProcessIT extends Workspace {
  private static final Path PLAID = Path.of("../bin/plaid").toAbsolutePath();
  private static final Path PLAIDC = Path.of("../bin/plaidc").toAbsolutePath();

  private final Map<String, String> variables =
      new HashMap<>(Map.of("JAVA_HOME", Subprocess.JAVA_HOME));

  private Outcome run(Object... command) throws Exception {
    return Subprocess.start(root, variables, command).finish();
  }

  @Test
  void textIsUtf8InTheCLocale() throws Exception {
    write("echo.plaid", "method main(args) { printLine(\"ü→\" + args.get(0)); }");
    // The shell passes on the bytes, whatever the locale of this JVM.
    Path script = write("start.sh", "cp echo.plaid café.plaid && exec \"$1\" café.plaid né");
    variables.put("LC_ALL", "C");

    assertThat(run("sh", script, PLAID)).isEqualTo(printed("ü→né"));
  }

  @Test
  void theProcessWaitsForTheProgramsThreads() throws Exception {
    write(
        "late.plaid",
        """
        import java.lang.Thread;
        method main() {
          val first = Thread.currentThread();
          Thread.new(fn () => { first.join(); Thread.sleep(200); printLine("late"); }).start();
        }
        """);

    assertThat(run(PLAID, "late.plaid")).isEqualTo(printed("late"));
  }

  @Test
  void aSecondRunLoadsNoCompilerAndTakesOurClassesFromTheArchive() throws Exception {
    write("hello.plaid", HELLO);
    assertThat(run(PLAID, "hello.plaid")).isEqualTo(printed("hello"));
    variables.put("JAVA_OPTS", "-Xlog:class+load:file=loaded.txt");

    assertThat(run(PLAID, "hello.plaid")).isEqualTo(printed("hello"));
    String loaded = Files.readString(root.resolve("loaded.txt"));
    assertThat(loaded)
        .doesNotContain("antlr", "com.sun.tools", "javapoet", "picocli", "compiler.Compiler");
    assumeFalse(
        Runtime.version().feature() < 25 && PLAID.toUri().toASCIIString().contains("%"),
        "JDK 17 archives no class from a path that a URL must escape");
    assertThat(loaded).contains("plaid.cli.RunCommand source: shared objects file");
  }

  @Test
  void aScriptFromAPipeIsReadOnceEachTime() throws Exception {
    String line = "echo \"method main() { printLine($1); }\" | \"$0\" /dev/stdin";

    assertThat(run("sh", "-c", line, PLAID, 1)).isEqualTo(printed("1"));
    assertThat(run("sh", "-c", line, PLAID, 2)).isEqualTo(printed("2"));
  }

  @Test
  void aClosedPipeEndsAnEndlessProgramQuietly() throws Exception {
    write(
        "yes.plaid",
        "method main() { while { true } { try { printLine(\"y\") } catch { default { } } } }");
    assertThat(run(PLAIDC, "--main", "yes.plaid", "--jar", "yes.jar")).isEqualTo(printed());
    String line = "{ \"$@\"; echo $? > status; } | head -n 1; cat status";

    assertThat(run("sh", "-c", line, "sh", PLAID, "yes.plaid")).isEqualTo(printed("y", "141"));
    assertThat(run("sh", "-c", line, "sh", Subprocess.JAVA, "-jar", "yes.jar"))
        .isEqualTo(printed("y", "141"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void outputThatIsLostIsAnError() throws Exception {
    write("hello.plaid", HELLO);

    assertFails(
        run("sh", "-c", "\"$0\" hello.plaid > /dev/full", PLAID),
        1,
        "cannot write to standard output");
  }

  @Test
  void aCompileThatCannotWriteLeavesTheEarlierOutput() throws Exception {
    write("app/package.plaid", "package app; " + HELLO);
    assertThat(run(PLAIDC, "--jar", "app.jar", "app")).isEqualTo(printed());
    write("app/package.plaid", "package app; method main() { printLine(2) }");

    // No file may grow past one block, which holds the message but not a jar.
    Outcome failed = run("sh", "-c", "ulimit -f 1; \"$0\" --jar app.jar app", PLAIDC);

    assertFails(failed, 1, "cannot write app.jar");
    assertThat(run(PLAID, "--plaidpath", "app.jar", "app")).isEqualTo(printed("hello"));
  }

  @Test
  void whatPassesALimitIsRefusedInASmallHeap() throws Exception {
    write(
        "deep.plaid", "method main() { " + "(".repeat(100_000) + "1" + ")".repeat(100_000) + " }");
    variables.put("JAVA_OPTS", "-Xmx512m");

    assertFails(run(PLAID, "deep.plaid"), 1, "deep.plaid:1:1016: error:", "1,000 levels");
  }

  @Test
  void aTestThatEndsTheProcessFailsTheRun() throws Exception {
    write("ExitTest.plaid", "method testLeaves() { java.lang.System.exit(0) }");

    Outcome outcome = run(PLAID, "--test");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).contains("ended during testLeaves");
  }

  @Test
  void aFileIsKnownByItsNameThoughJavaCannotDecodeIt() throws Exception {
    write("door.txt", "package app; state Tür;");
    write("app/package.plaid", "package app; method make() { new Tür }");
    // Maven starts Java in whatever locale it finds, unlike our scripts.
    Path script =
        write(
            "start.sh",
            "cp door.txt app/Tür.plaid && exec \"$1\" -cp \"$2/*\" plaid.cli.CompileCommand --check app");
    variables.put("LC_ALL", "C");
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");

    assertThat(run("sh", script, java, Path.of("../plaid-cli/target/lib").toAbsolutePath()))
        .isEqualTo(printed());
  }

  @Test
  void statusesReachTheShell() throws Exception {
    write("fall.plaid", "method main() { throw(\"down\"); }");

    assertFails(run(PLAID, "fall.plaid"), 1, "down");
    assertFails(run(PLAIDC, "--bogus"), 2, "--bogus");
  }

  @Test
  void packagesAreFoundInTheCurrentDirectory() throws Exception {
    write("app/package.plaid", "package app; " + HELLO);

    assertThat(run(PLAID, "app")).isEqualTo(printed("hello"));
  }

  @Test
  void withoutJavacOnlyCompiledProgramsRun() throws Exception {
    assertThat(run(PLAIDC, "--jar", "app.jar", writeShop())).isEqualTo(printed());
    variables.put("JAVA_OPTS", "--limit-modules java.base");

    assertThat(run(PLAID, "--plaidpath", "app.jar", "app")).isEqualTo(printed("42"));
    assertFails(run(PLAID, "--plaidpath", "src", "app"), 1, "javac", "install a JDK");
  }
}
