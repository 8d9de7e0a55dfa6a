package plaid.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static plaid.maven.ProjectFixture.contents;
import static plaid.maven.ProjectFixture.filesUnder;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import plaid.compiler.build.OutputDirectory;
import plaid.compiler.build.Sources;

class CompileMojoTest {
  @TempDir Path temporary;
  private ProjectFixture project;

  @BeforeEach
  void create() throws Exception {
    project = ProjectFixture.in(temporary.resolve("a project"));
  }

  @Test
  void aSurefireThatCannotRunPlaidTestsIsNamed() throws Exception {
    Plugin surefire = new Plugin();
    surefire.setArtifactId("maven-surefire-plugin");
    surefire.setVersion("3.5.4");
    project.model.getBuild().addPlugin(surefire);
    project.write("../../test/plaid/app/package.plaid", "package app;");
    project.testCompile.execute();
    assertThat(project.warnings).isEmpty();

    surefire.setVersion("2.12.4");
    project.testCompile.execute();
    assertThat(project.warnings).singleElement().asString().contains("Surefire 2.12.4 cannot run");
  }

  @Test
  void javaGoesToASourceRootAndResourcesToTheClasses() throws Exception {
    project.write("shop/Door.plaid", "package shop; state Door;");

    project.compile.execute();

    assertThat(project.model.getCompileSourceRoots()).contains(project.generated.toString());
    assertThat(project.generated).isDirectoryRecursivelyContaining("glob:**.java");
    assertThat(contents(project.classes)).containsOnlyKeys("META-INF/plaid/shop.description");
  }

  @Test
  void anUnchangedProjectRewritesNothing() throws Exception {
    project.write("shop/Door.plaid", "package shop; state Door;");
    project.build();
    FileTime longAgo = FileTime.fromMillis(1_000_000);
    List<Path> files = filesUnder(project.base);
    for (Path file : files) {
      Files.setLastModifiedTime(file, longAgo);
    }

    project.compile.execute();

    for (Path file : files) {
      assertThat(Files.getLastModifiedTime(file)).as("%s", file).isEqualTo(longAgo);
    }
  }

  @Test
  void deletingTheLastSourceLeavesNoClassOfOurs() throws Exception {
    Path main = project.write("shop/main.plaid", "package shop; method main() { fn () => 1 }");
    project.write("../java/kept/Theirs.java", "package kept; class Theirs {}");
    project.build();
    Files.delete(main);

    project.compile.execute();

    assertThat(Sources.find(List.of(project.generated)).java()).isEmpty();
    assertThat(contents(project.classes)).containsOnlyKeys("kept/Theirs.class");
    assertThat(project.classes.resolve("shop")).doesNotExist();
  }

  @Test
  void anEditedProjectHasTheClassesOfACleanOne() throws Exception {
    String edited = "package shop; method kept() { 1 }";
    project.write("shop/package.plaid", edited + " method dropped() { 2 }");
    Path gone = project.write("shop/gone.plaid", "package shop; method gone() { 3 }");
    project.build();
    project.write("shop/package.plaid", edited);
    Files.delete(gone);
    ProjectFixture clean = ProjectFixture.in(temporary.resolve("clean"));
    clean.write("shop/package.plaid", edited);

    project.build();
    clean.build();

    assertThat(contents(project.classes)).isEqualTo(contents(clean.classes));
  }

  @Test
  void whatAnotherVersionGeneratedIsBuiltAgain() throws Exception {
    project.write("shop/Door.plaid", "package shop; state Door;");
    project.build();
    Map<String, String> present = contents(project.generated);
    Map<String, String> older = new TreeMap<>(present);
    older.keySet().removeIf(name -> !name.endsWith(".java"));
    older.replaceAll((name, text) -> "// As an older compiler wrote it.\n" + text);
    new OutputDirectory(project.generated).replace(OutputDirectory.encode(older));

    project.compile.execute();

    assertThat(contents(project.generated)).isEqualTo(present);
    assertThat(contents(project.classes).keySet()).noneMatch(name -> name.endsWith(".class"));
  }

  @Test
  void aDeletedPackageFailsItsUsersAndLeavesEarlierOutputWhole() throws Exception {
    Path door = project.write("shop/Door.plaid", "package shop; state Door;");
    Path user =
        project.write(
            "app/main.plaid", "package app;\nimport shop.Door;\nmethod main() { new Door }");
    project.compile.environmentPath = project.classes.toString();
    project.build();
    Map<String, String> earlier = contents(project.base.resolve("target"));
    Files.delete(door);

    assertThatThrownBy(project.compile::execute)
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContaining(user + ":[2,");
    assertThat(contents(project.base.resolve("target"))).isEqualTo(earlier);
  }

  @Test
  void everyErrorHasMavensForm() throws IOException {
    Path file =
        project.write("shop/f.plaid", "package shop;\nmethod f() {\n  nowhere;\n  neither\n}");

    assertThatThrownBy(project.compile::execute)
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContainingAll("\n" + file + ":[3,3] ", "\n" + file + ":[4,3] ", "\n  ^");
  }

  @Test
  void aWarningIsLoggedOrFailsTheBuild() throws Exception {
    Path file =
        project.write(
            "shop/package.plaid",
            "package shop; state A; state B case of A;\nmethod f() { val a = new A; a <- B; }");

    project.compile.execute();
    assertThat(project.warnings).singleElement().asString().startsWith(file + ":[2,");

    project.compile.failOnWarning = true;
    assertThatThrownBy(project.compile::execute).hasMessageContaining(file + ":[2,");
  }

  @Test
  void typedChecksSourcesThatWereBuiltWithoutIt() throws Exception {
    project.write("shop/package.plaid", "package shop; state A; method f(unique A a) { a.go() }");
    project.compile.execute();

    project.compile.typed = true;
    assertThatThrownBy(project.compile::execute).hasMessageContaining("go is not available");
  }

  @Test
  void theEncodingIsUsedAndChangingItRebuilds() throws Exception {
    Path file = project.write("shop/word.plaid", "");
    Files.writeString(file, "package shop; val word = \"¤\";", StandardCharsets.ISO_8859_1);
    assertThatThrownBy(project.compile::execute).hasMessageContaining("UTF-8");

    project.compile.encoding = "ISO-8859-1";
    project.build();
    assertThat(contents(project.classes).toString()).contains("¤");

    project.compile.encoding = "ISO-8859-15";
    project.build();
    assertThat(contents(project.classes).toString()).contains("€").doesNotContain("¤");

    project.compile.encoding = "nope";
    assertThatThrownBy(project.compile::execute).hasMessageContaining("unknown encoding nope");
  }

  @Test
  void aMissingLibraryIsNamedAsADependency() throws IOException {
    project.write("shop/Door.plaid", "package shop; state Door;");
    project.dependencies.clear();

    assertThatThrownBy(project.compile::execute).hasMessageContaining("org.plaidlang:plaid-stdlib");
  }

  @Test
  void aProjectWithoutPlaidIsLeftAlone() throws Exception {
    project.compile.execute();
    project.testCompile.execute();

    assertThat(project.base).doesNotExist();
  }

  @Test
  void testCodeSharesAPackageWithMainCodeButNotItsOutput() throws Exception {
    project.write("shop/package.plaid", "package shop; method price() { 1 }");
    project.write(
        "../../test/plaid/shop/package.plaid", "package shop; method check() { price() }");
    project.build();
    Map<String, String> main = contents(project.classes);

    project.testCompile.execute();

    assertThat(contents(project.classes)).isEqualTo(main);
    assertThat(contents(project.testClasses).get("META-INF/plaid/shop.description"))
        .contains("export check")
        .doesNotContain("export price");
    assertThat(project.model.getTestCompileSourceRoots())
        .containsExactly(project.base.resolve("target/generated-test-sources/plaid").toString());
  }

  @Test
  void testCodeCanBeSkipped() throws Exception {
    project.write("../../test/plaid/broken.plaid", "method (");
    project.testCompile.skipTestCompile = true;

    project.testCompile.execute();

    assertThat(project.base.resolve("target")).doesNotExist();
  }

  @Test
  void m2eIsToldToRunBothGoals() throws Exception {
    String metadata =
        CompileMojo.class.getResource("/META-INF/m2e/lifecycle-mapping-metadata.xml").toString();
    Document document = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(metadata);

    String goals = "normalize-space(//pluginExecution[action/execute]//goals)";
    assertThat(XPathFactory.newInstance().newXPath().evaluate(goals, document))
        .isEqualTo("compile testCompile");
  }
}
