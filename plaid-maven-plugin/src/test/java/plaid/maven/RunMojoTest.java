package plaid.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunMojoTest {
  @TempDir Path temporary;
  private ProjectFixture project;

  @BeforeEach
  void create() throws Exception {
    project = ProjectFixture.in(temporary.resolve("a project"));
  }

  @Test
  void aFunctionGetsItsArgumentsOptionsAndDirectory() throws Exception {
    project.write(
        "app/echo.plaid",
        """
        package app;
        import java.nio.file.*;
        method echo(args) {
          val text = args.get(0) + "|" + args.get(1) + "|" + args.get(2) + "|" + java.lang.System.getProperty("mood");
          Files.writeString(Path.of("echo.txt"), text);
        }
        """);
    project.build();
    project.run.main = "app.echo";
    project.run.args = "-x '' 'two words'";
    project.run.jvmArgs = "-Dmood=calm";

    project.run.execute();

    assertThat(project.base.resolve("echo.txt")).hasContent("-x||two words|calm");
    project.run.args = "'open";
    assertThatThrownBy(project.run::execute).hasMessageContaining("never closed");
  }

  @Test
  void exitingWithZeroIsASuccessAndAnyOtherStatusAFailure() throws Exception {
    project.write(
        "app/package.plaid",
        """
        package app;
        method main() { java.lang.System.exit(0) }
        method bad() { java.lang.System.exit(3) }
        """);
    project.build();

    project.run.execute();

    project.run.main = "app.bad";
    assertThatThrownBy(project.run::execute)
        .isInstanceOf(MojoFailureException.class)
        .hasMessage("app.bad ended with exit status 3");
  }

  @Test
  void anUnclearProgramIsExplained() throws Exception {
    assertThatThrownBy(project.run::execute).hasMessageContaining("has a public main");

    project.write("a/main.plaid", "package a; method main() { 1 }");
    project.write("b/main.plaid", "package b; method main() { 2 }");
    project.compile.execute();
    assertThatThrownBy(project.run::execute).hasMessageContainingAll("a, b", "-Dplaid.main");

    project.run.main = "a.mian";
    assertThatThrownBy(project.run::execute).hasMessageContainingAll("function mian", "main");
  }

  @Test
  void modulesWithoutTheProgramAreSkippedUnlessNoneHasIt() throws Exception {
    ProjectFixture last = ProjectFixture.in(temporary.resolve("last"));
    project.write("a/main.plaid", "package a; method main() { 1 }");
    project.compile.execute();
    project.run.modules = List.of(project.model, last.model);
    last.run.modules = project.run.modules;

    last.run.main = "a";
    last.run.execute();
    project.run.main = "typo";
    project.run.execute();

    last.run.main = "typo";
    assertThatThrownBy(last.run::execute)
        .hasMessageContainingAll("cannot find package typo", "plaid.main");
  }
}
