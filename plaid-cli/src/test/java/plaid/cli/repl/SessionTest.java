package plaid.cli.repl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plaid.compiler.build.Javac;
import plaid.compiler.source.SourceFile;

/** What only a terminal asks of a session, and what needs a look inside one. */
class SessionTest {
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final Javac javac = new Javac();
  @TempDir Path sources;
  private Workshop workshop;
  private Session session;

  @BeforeEach
  void start() throws IOException {
    List<Path> library =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(Path::of)
            .toList();
    Repl.Settings settings =
        new Repl.Settings(
            "1",
            library,
            getClass().getClassLoader(),
            List.of(sources),
            List.of(),
            ISO_8859_1,
            Optional.empty(),
            bug -> {});
    PrintStream out = new PrintStream(printed, true, UTF_8);
    workshop = new Workshop(settings, javac);
    session = new Session(workshop, new Output(out, out, true));
  }

  @AfterEach
  void end() throws IOException {
    workshop.close();
    javac.close();
  }

  private boolean type(String text) throws IOException {
    return session.evaluate(new SourceFile(Path.of("input"), text));
  }

  @Test
  void completionFollowsThePresentState() throws IOException {
    type(
        """
        state Door { private val code = 1; val label = "a"; }
        state Shut case of Door { method open() { this <- Open } }
        state Open case of Door { method enter() { } method +(other) { } }
        val house = new { val door = new Shut; }
        """);
    assertThat(Completions.after("house.door.o", session)).containsExactly("label", "open(");

    type("house.door.open()");

    assertThat(Completions.after("house.door.", session)).containsExactly("enter(", "label");
    assertThat(Completions.after("house.door.label.", session)).contains("substring");
    assertThat(Completions.after("h", session)).contains("house", "Door", "printLine", "match");
    assertThat(Completions.after("nothing.", session)).isEmpty();
  }

  @Test
  void anInterruptStopsEvenALoopThatCatchesEverything() throws Exception {
    type("var turns = 0; val started = java.util.concurrent.Semaphore.new(0)");
    FutureTask<Boolean> loop =
        new FutureTask<>(
            () ->
                type(
                    "while { true } { try { turns++; started.release(); while { true } { } } catch { default { } } }"));
    new Thread(loop).start();

    assertThat(
            ((Semaphore) session.valueOf("started").orElseThrow()).tryAcquire(60, TimeUnit.SECONDS))
        .isTrue();
    session.runner.interrupt();

    assertThat(loop.get(60, TimeUnit.SECONDS)).isFalse();
    assertThat(type("turns + 100")).isTrue();
    assertThat(printed.toString(UTF_8))
        .endsWith("interrupted\n101\n".replace("\n", System.lineSeparator()));
  }

  private void writePackage(String name, String text) throws IOException {
    Path file = Files.createDirectory(sources.resolve(name)).resolve("package.plaid");
    Files.writeString(file, "package " + name + "; " + text, ISO_8859_1);
  }

  @Test
  void anErrorInAnotherThreadHasThePlaceWhereItWasTyped() throws IOException {
    type("val t = java.lang.Thread.new(fn () => throw(1)); t.start(); t.join()");

    assertThat(printed.toString(UTF_8)).contains("at top level (input:1)").doesNotContain("input$");
    assertThat(session.hasThreadFailed()).isTrue();
  }

  @Test
  void theEncodingIsThatOfFilesAndNotOfWhatIsTyped() throws IOException {
    writePackage("menu", "val drink = \"café\";");

    type("take String order = menu.drink + \"→\"");

    assertThat(session.valueOf("order")).contains("café→");
  }

  @Test
  void aPackageWithAComputedNameIsCompiledWhenItIsAskedFor() throws IOException {
    writePackage("sound", "method seven() { 7 }");
    writePackage("broken", "method seven() { nowhere }");

    type(
        """
        val load = fn (name) => plaid.system.defaultPackageLoader(name).instantiate();
        val n = { val module = load("sound"); module.initializeModule(); module.seven() };
        load("broken")
        """);

    assertThat(session.valueOf("n")).contains(7L);
    assertThat(printed.toString(UTF_8)).contains("cannot load package broken", "name nowhere");
  }
}
