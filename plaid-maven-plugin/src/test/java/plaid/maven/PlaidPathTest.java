package plaid.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static plaid.maven.ProjectFixture.contents;
import static plaid.maven.ProjectFixture.filesUnder;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plaid.compiler.build.OutputJar;

class PlaidPathTest {
  @TempDir Path temporary;
  private ProjectFixture project;

  @BeforeEach
  void create() throws Exception {
    project = ProjectFixture.in(temporary.resolve("a project"));
  }

  private ProjectFixture other(String name, String file, String text) throws Exception {
    ProjectFixture other = ProjectFixture.in(temporary.resolve(name));
    other.write(file, text);
    return other;
  }

  private Path jarOf(Path directory, String name) throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (Path file : filesUnder(directory)) {
      files.put(CompiledCode.nameOf(directory, file), Files.readAllBytes(file));
    }
    OutputJar.write(temporary.resolve(name), files);
    return temporary.resolve(name);
  }

  /** Builds and runs a program that exits with the value, on its class path alone. */
  private void assertYields(String imports, String expression, int value) throws Exception {
    project.write(
        "app/main.plaid",
        "package app; " + imports + " method main() { java.lang.System.exit(" + expression + ") }");
    project.build();
    assertThatThrownBy(project.run::execute).hasMessage("app ended with exit status " + value);
  }

  @Test
  void aCompiledPackageIsCopiedWithAllThatItNeedsAndNoMore() throws Exception {
    ProjectFixture tax =
        other(
            "tax", "tax/rate.plaid", "package tax; method rate() { base.five() + law.Act.get() }");
    tax.write("base/five.plaid", "package base; method five() { 5 }");
    tax.write("idle/nap.plaid", "package idle; method nap() { 0 }");
    ProjectFixture law =
        other("law", "../java/law/Repealed.java", "package law; class Repealed {}");
    law.write(
        "../java/law/Act.java",
        "package law; public class Act { public static long get() { return Clause.n + 1L; } }");
    law.write("../java/law/Clause.java", "package law; class Clause { static long n = 36; }");
    law.build();
    tax.dependencies.add(jarOf(law.classes, "law.jar"));
    tax.build();
    Files.writeString(tax.classes.resolve("tax/table.csv"), "1,2");
    jarOf(tax.classes, "tax.jar");
    project.compile.plaidPath = List.of("../*");

    assertYields("import tax.rate;", "rate()", 42);
    assertThat(contents(project.classes).keySet())
        .contains("tax/table.csv")
        .noneMatch(name -> name.contains("idle") || name.contains("Repealed"));

    project.write("app/main.plaid", "package app; method main() { 0 }");
    project.compile.execute();
    assertThat(contents(project.classes).keySet())
        .allMatch(name -> name.matches("app/.*|.*/app.description"));
  }

  @Test
  void dependenciesComeFirstThenTheParameterThenTheEnvironment() throws Exception {
    ProjectFixture dependency = other("dependency", "a/x.plaid", "package a; val x = 100;");
    dependency.build();
    project.dependencies.add(jarOf(dependency.classes, "dependency.jar"));
    ProjectFixture parameter = other("parameter", "a/x.plaid", "package a; val x = 0;");
    parameter.write("b/y.plaid", "package b; val y = 20;");
    ProjectFixture environment = other("environment", "b/y.plaid", "package b; val y = 0;");
    environment.write("c/z.plaid", "package c; val z = 3;");
    environment.build();
    project.compile.plaidPath = List.of("../parameter/src/main/plaid");
    project.compile.environmentPath = File.pathSeparator + environment.classes;

    assertYields("", "a.x + b.y + c.z", 123);
    assertThat(project.classes.resolve("a")).doesNotExist();
  }

  @Test
  void thePartsOfAPackageAreJoined() throws Exception {
    ProjectFixture part = other("part", "app/seven.plaid", "package app; val seven = 7;");
    part.build();
    project.compile.plaidPath = List.of(part.classes.toString());

    assertYields("", "seven", 7);
  }

  @Test
  void sourceThatIsNewerThanItsClassesReplacesThem() throws Exception {
    ProjectFixture old = other("old", "a/package.plaid", "package a; val x = 1; val gone = 2;");
    old.build();
    for (Path file : filesUnder(old.classes)) {
      Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
    }
    Files.writeString(old.classes.resolve("a/package.plaid"), "package a; val x = 9;");
    project.compile.plaidPath = List.of(old.classes.toString());

    assertYields("", "a.x", 9);
    assertThat(contents(project.classes).toString()).doesNotContain("gone");
  }

  @Test
  void aDependencyOfSourceIsCompiledIntoTheProject() throws Exception {
    ProjectFixture source = other("source", "a/x.plaid", "package a; val x = 8;");
    project.dependencies.add(jarOf(source.base.resolve("src/main/plaid"), "source.jar"));

    assertYields("", "a.x", 8);
  }

  @Test
  void testCodeUsesTheCopyThatTheMainCodeTook() throws Exception {
    other("shared", "a/x.plaid", "package a; var x = 1;");
    project.write("app/f.plaid", "package app; method f() { a.x }");
    project.write("../../test/plaid/checks/g.plaid", "package checks; method g() { a.x }");
    project.compile.plaidPath = List.of("../shared/src/main/plaid");
    project.testCompile.plaidPath = project.compile.plaidPath;
    project.build();

    project.testCompile.execute();

    assertThat(contents(project.testClasses)).containsOnlyKeys("META-INF/plaid/checks.description");
  }

  @Test
  void aBadEntryIsNamed() throws Exception {
    project.write("app/f.plaid", "package app; method f() { 1 }");
    Path broken = Files.writeString(temporary.resolve("broken.jar"), "not a jar");
    project.compile.plaidPath = List.of("absent", broken.toString());

    assertThatThrownBy(project.compile::execute).hasMessageContaining("cannot read " + broken);
    assertThat(project.warnings).singleElement().asString().contains("absent does not exist");
  }
}
