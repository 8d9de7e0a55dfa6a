package plaid.integration;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static plaid.integration.Workspace.namesIn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real Maven builds. Each takes seconds, so each shows several things. */
class MavenIT {
  private static final Path MODULES = Path.of("src/test/projects/modules");
  private static final String TILL_JAR = "till/target/till-1.jar";

  private static Maven maven;

  @TempDir Path root;

  @BeforeAll
  static void install(@TempDir Path scratch) throws IOException {
    maven = new Maven(scratch);
  }

  @Test
  void aCopyOfTheExampleRunsAndPassesItsTests() throws Exception {
    Path project = copy(Path.of("../examples/mixed-project"), "example");

    assertThat(maven.build(project, "", "plaid:run"))
        .containsSubsequence(
            "waiting for $49.00\n",
            "shipped as parcel-1\n",
            "only 1 teapot left, so the next order is in the cart\n");
    assertThat(maven.build(project, "", "verify", "plaid:chart", "plaid:help"))
        .contains("Tests run: 9, Failures: 0", "plaid:compile", "plaid:testCompile", "plaid:run");
    assertThat(project.resolve("target/surefire-reports/TEST-shop.orders.OrderTest.xml"))
        .content()
        .contains("testAPaidOrderShipsOnce");
    assertThat(project.resolve("target/plaid-charts/shop.orders.svg"))
        .content()
        .contains("<svg ", ">Cart<");
    assertThat(namesIn(project.resolve("target/mixed-project-1.0-SNAPSHOT.jar")))
        .contains("shop/orders/OrdersPackage.class", "shop/orders/main.class")
        .noneMatch(name -> name.contains("samples") || name.contains(".plaid-"));
  }

  @Test
  void aPlaidTestThatFailsIsReportedAtItsLine() throws Exception {
    Path project = copy(Path.of("../examples/mixed-project"), "example");
    Path tests = Files.createDirectories(project.resolve("src/test/plaid/shop/app"));
    Files.writeString(
        tests.resolve("CheckoutTest.plaid"),
        "package shop.app; import plaid.test.*;\nmethod testSums() {\nassertEquals(3, 1 + 1) }");

    Outcome outcome =
        maven.run(
            project,
            "",
            "plaid:chart",
            "test",
            "-Dplaid.chart.format=mermaid",
            "-Dplaid.chart.root=Wrapping");

    assertThat(outcome.out())
        .contains(
            "shop.app.CheckoutPlaidTest.testSums",
            "expected 3, but got 2",
            "shop.app.testSums(CheckoutTest.plaid:3)",
            "Tests run: 10, Failures: 1");
    assertThat(outcome.status()).isOne();
    assertThat(project.resolve("target/plaid-charts/shop.orders.Wrapping.mmd"))
        .content()
        .contains("unwrap")
        .doesNotContain("ship");
  }

  @Test
  void modulesBuildInParallelIncrementallyAndReproducibly() throws Exception {
    Path project = copy(MODULES, "a project");
    String plaidPath = writeLatin1Package();

    assertThat(maven.build(project, plaidPath, "-T2", "package"))
        .contains("Tests run: 2, Failures: 0")
        .doesNotContain("thread-safe", "@threadSafe");
    assertThat(namesIn(project.resolve(TILL_JAR)))
        .contains("tax/gross$plaid.class", "money/format$plaid.class")
        .noneMatch(name -> name.startsWith("prices") || name.contains("checkReceipt"));

    Map<Path, FileTime> built = outputTimes(project);
    maven.build(project, plaidPath, "package", "-DskipTests");
    assertThat(outputTimes(project)).isEqualTo(built);

    Path elsewhere = copy(MODULES, "elsewhere");
    Files.delete(project.resolve("signs/src/main/plaid/signs/Sign.plaid"));
    maven.build(elsewhere, plaidPath, "package", "-Dmaven.test.skip");
    assertThat(elsewhere.resolve(TILL_JAR)).hasSameBinaryContentAs(project.resolve(TILL_JAR));

    String notIncremental = "-Dmaven.compiler.useIncrementalCompilation=false";
    maven.build(project, plaidPath, "package", "-pl", "signs", notIncremental);
    assertThat(namesIn(project.resolve("signs/target/signs-1.jar")))
        .noneMatch(name -> name.startsWith("signs") || name.endsWith(".description"));
  }

  @Test
  void aProgramInOneModuleRunsFromCleanAndItsErrorFailsTheBuild() throws Exception {
    Path project = copy(MODULES, "a project");

    Outcome outcome =
        maven.run(project, writeLatin1Package(), "plaid:run", "-Dplaid.args=\"Ada L\" more");

    assertThat(outcome.out()).contains("Ada L owes 22\n", "till ended with exit status 1");
    assertThat(outcome.err())
        .contains("error: ", "noSuchMember", "at main (package.plaid:11)")
        .doesNotContain("\tat ");
    assertThat(outcome.status()).isOne();
  }

  /** Written here, so that every file in the repository is UTF-8. */
  private String writeLatin1Package() throws IOException {
    Path directory = Files.createDirectories(root.resolve("on the path/money"));
    String text = "package money; method format(amount) { \"£\" + amount }";
    Files.writeString(directory.resolve("format.plaid"), text, ISO_8859_1);
    return directory.getParent().toString();
  }

  private Path copy(Path project, String name) throws IOException {
    Path copy = root.resolve(name);
    for (Path file : filesUnder(project)) {
      Path relative = project.relativize(file);
      if (!relative.startsWith("target")) {
        Files.createDirectories(copy.resolve(relative).getParent());
        Files.copy(file, copy.resolve(relative));
      }
    }
    return copy;
  }

  private static Map<Path, FileTime> outputTimes(Path project) throws IOException {
    Map<Path, FileTime> times = new TreeMap<>();
    for (Path file : filesUnder(project)) {
      if (file.toString().matches(".*\\.(java|class|description|jar)")) {
        times.put(file, Files.getLastModifiedTime(file));
      }
    }
    return times;
  }

  private static List<Path> filesUnder(Path directory) throws IOException {
    try (Stream<Path> tree = Files.walk(directory)) {
      return tree.filter(Files::isRegularFile).toList();
    }
  }
}
