package plaid.compiler.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plaid.compiler.source.CompilerBug;
import plaid.compiler.source.Diagnostic;

class JavacTest {
  private static final Javac JAVAC = new Javac();

  @TempDir Path directory;

  @AfterAll
  static void close() {
    JAVAC.close();
  }

  private static Javac.Job job(Map<String, String> generated, Path... files) {
    return new Javac.Job(new TreeMap<>(generated), List.of(files), List.of(), UTF_8, false, false);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }

  @Test
  void generatedCodeAndTheUsersReferToEachOther() throws Exception {
    Path user = write("User.java", "package p; class User { static int n = Made.BASE + 2; }");
    String made =
        "package p; public class Made { static int BASE = 40;"
            + " public static int answer() { return User.n; } class Inner {} }";

    Javac.Result result = JAVAC.compile(job(Map.of("p/Made.java", made), user));

    assertThat(result.diagnostics()).isEmpty();
    assertThat(result.classes())
        .containsOnlyKeys("p/Made.class", "p/Made$Inner.class", "p/User.class");
    assertThat(directory.toFile().list()).containsExactly("User.java");
    try (var loader = new ProgramLoader(result.classes(), List.of(), getClass().getClassLoader())) {
      assertThat(loader.loadClass("p.Made").getMethod("answer").invoke(null)).isEqualTo(42);
    }
  }

  @Test
  void anErrorInTheUsersJavaHasItsPlace() throws IOException {
    Path user = write("User.java", "\uFEFFclass User {\r\n\tint n = missing;\r\n}");

    Javac.Result result = JAVAC.compile(job(Map.of(), user));

    assertThat(result.classes()).isEmpty();
    assertThat(result.diagnostics()).hasSize(1);
    Diagnostic error = result.diagnostics().get(0);
    assertThat(error.span()).hasToString(user + ":2:10");
    assertThat(error.message()).isEqualTo("cannot find symbol");
    assertThat(error.hints().get(0)).contains("missing");
  }

  @Test
  void aClassDeclaredTwiceIsReportedInTheUsersFile() throws IOException {
    Path user = write("Mine.java", "class Made {}");

    var diagnostics = JAVAC.compile(job(Map.of("Made.java", "class Made {}"), user)).diagnostics();

    assertThat(diagnostics.get(0).span()).hasToString(user + ":1:1");
  }

  @Test
  void anErrorInGeneratedCodeIsOurBug() {
    assertThatThrownBy(() -> JAVAC.compile(job(Map.of("A.java", "class A { int n = oops; }"))))
        .isInstanceOf(CompilerBug.class)
        .cause()
        .hasMessageContainingAll("A.java:1:19", "int n = oops");
  }

  @Test
  void onlyTheLintingJavacMindsWarningsInGeneratedCode() {
    Javac.Job raw = job(Map.of("A.java", "class A { java.util.List raw; }"));

    assertThat(JAVAC.compile(raw).diagnostics()).isEmpty();
    try (Javac linting = Javac.linting()) {
      assertThatThrownBy(() -> linting.compile(raw)).cause().hasMessageContaining("raw type");
    }
  }

  @Test
  void warningsInTheUsersJavaCanBeErrors() throws IOException {
    Path user = write("User.java", "class User { Object o = java.util.Arrays.asList(null); }");

    var lenient = JAVAC.compile(job(Map.of(), user));
    var strict =
        JAVAC.compile(new Javac.Job(new TreeMap<>(), List.of(user), List.of(), UTF_8, true, false));

    assertThat(lenient.diagnostics()).extracting(Diagnostic::isError).containsExactly(false);
    assertThat(lenient.classes()).containsOnlyKeys("User.class");
    assertThat(strict.diagnostics()).extracting(Diagnostic::isError).containsExactly(true);
    assertThat(strict.classes()).isEmpty();
  }

  @Test
  void parsingAloneLooksUpNoNames() throws IOException {
    List<Path> files =
        List.of(write("A.java", "class A extends No {}"), write("B.java", "class {"));

    var result =
        JAVAC.compile(new Javac.Job(new TreeMap<>(), files, List.of(), UTF_8, false, true));

    assertThat(result.diagnostics())
        .isNotEmpty()
        .allSatisfy(error -> assertThat(String.valueOf(error.span())).contains("B.java"));
  }

  @Test
  void bytesOfAnotherEncodingAreNotMisread() throws IOException {
    Path user = directory.resolve("User.java");
    Files.writeString(user, "class User {\n  String s = \"é\";\n}", StandardCharsets.ISO_8859_1);

    Diagnostic error = JAVAC.compile(job(Map.of(), user)).diagnostics().get(0);

    assertThat(error.span()).hasToString(user + ":2:15");
    assertThat(String.join("\n", error.hints())).contains("--encoding");
  }

  @Test
  void aDamagedJarIsTheUsersToRepair() throws IOException {
    List<Path> classPath = List.of(write("bad.jar", "not a zip"));
    var generated = new TreeMap<>(Map.of("A.java", "class A {}"));

    var result = JAVAC.compile(new Javac.Job(generated, List.of(), classPath, UTF_8, false, false));

    assertThat(result.diagnostics()).hasSize(1);
    assertThat(result.diagnostics().get(0).message()).contains("bad.jar");
  }

  @Test
  void theClassPathIsTheJobsAlone() throws IOException {
    Path user = write("User.java", "class User { org.antlr.v4.runtime.Token token; }");

    var diagnostics = JAVAC.compile(job(Map.of(), user)).diagnostics();

    assertThat(diagnostics.get(0).message()).contains("org.antlr.v4.runtime does not exist");
  }

  @Test
  void deepNestingFitsOnTheStack() {
    String nested = "(".repeat(5_000) + "1" + ")".repeat(5_000);

    var result = JAVAC.compile(job(Map.of("A.java", "class A { int n = " + nested + "; }")));

    assertThat(result.classes()).containsOnlyKeys("A.class");
  }
}
