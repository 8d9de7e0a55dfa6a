package plaid.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plaid.compiler.build.Sources;
import plaid.runtime.PlaidObject;

/** The standard library is built by this plugin, so these projects bring an empty one. */
class CompileMojoTest {
  private static final String WARNS =
      "package shop; state A; state B case of A;\nmethod change() { val a = new A; a <- B; }";

  private final CompileMojo mojo = new CompileMojo();
  private final List<String> warnings = new ArrayList<>();

  @TempDir Path temporary;
  private Path classes;
  private Path generated;
  private Path library;

  @BeforeEach
  void configure() throws IOException, URISyntaxException {
    Path target = temporary.resolve("a project/target");
    classes = target.resolve("classes");
    generated = target.resolve("generated-sources/plaid");
    URL runtime = PlaidObject.class.getProtectionDomain().getCodeSource().getLocation();
    List<String> classPath = List.of(classes.toString(), Path.of(runtime.toURI()).toString());

    mojo.project =
        new MavenProject() {
          @Override
          public List<String> getCompileClasspathElements() {
            return classPath;
          }
        };
    mojo.project.getBuild().setDirectory(target.toString());
    mojo.project.getBuild().setOutputDirectory(classes.toString());
    mojo.sourceDirectory = target.resolveSibling("src/main/plaid").toFile();
    library = write("plaid/lang/package.plaid", "package plaid.lang;");
    mojo.version = "1.2.3";
    mojo.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence message) {}

          @Override
          public void warn(CharSequence message) {
            warnings.add(message.toString());
          }
        });
  }

  private Path write(String name, String text) throws IOException {
    Path file = mojo.sourceDirectory.toPath().resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static List<Path> filesUnder(Path directory) throws IOException {
    try (Stream<Path> tree = Files.walk(directory)) {
      return tree.filter(Files::isRegularFile).toList();
    }
  }

  @Test
  void javaGoesToASourceRootAndResourcesToTheClasses() throws Exception {
    write("shop/Door.plaid", "package shop; state Door;");

    mojo.execute();

    assertThat(mojo.project.getCompileSourceRoots()).containsExactly(generated.toString());
    assertThat(generated).isDirectoryRecursivelyContaining("glob:**.java");
    assertThat(filesUnder(classes))
        .isNotEmpty()
        .allSatisfy(file -> assertThat(file).startsWith(classes.resolve("META-INF/plaid")));
  }

  @Test
  void anUnchangedProjectRewritesNothing() throws Exception {
    write("shop/Door.plaid", "package shop; state Door;");
    mojo.execute();
    FileTime longAgo = FileTime.fromMillis(1_000_000);
    for (Path file : filesUnder(temporary)) {
      Files.setLastModifiedTime(file, longAgo);
    }

    mojo.execute();

    for (Path file : filesUnder(temporary)) {
      assertThat(Files.getLastModifiedTime(file)).as("%s", file).isEqualTo(longAgo);
    }
  }

  @Test
  void deletingTheLastSourceClearsOurOutput() throws Exception {
    Path door = write("shop/Door.plaid", "package shop; state Door;");
    mojo.execute();
    Path theirs = Files.writeString(classes.resolve("app.properties"), "");
    Files.delete(door);
    Files.delete(library);

    mojo.execute();

    assertThat(Sources.find(List.of(generated)).java()).isEmpty();
    assertThat(filesUnder(classes)).containsExactly(theirs);
  }

  @Test
  void earlierOutputDoesNotKeepADeletedPackageAlive() throws Exception {
    Path door = write("shop/Door.plaid", "package shop; state Door;");
    Path user =
        write("app/main.plaid", "package app;\nimport shop.Door;\nmethod main() { new Door }");
    mojo.execute();
    List<Path> earlier = filesUnder(generated);
    Files.delete(door);

    assertThatThrownBy(mojo::execute)
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContaining(user + ":[2,");
    assertThat(filesUnder(generated)).isEqualTo(earlier);
  }

  @Test
  void everyErrorHasMavensForm() throws IOException {
    Path file = write("shop/f.plaid", "package shop;\nmethod f() {\n  nowhere;\n  neither\n}");

    assertThatThrownBy(mojo::execute)
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContainingAll("\n" + file + ":[3,3] ", "\n" + file + ":[4,3] ", "\n  ^");
  }

  @Test
  void aWarningIsLoggedOrFailsTheBuild() throws Exception {
    Path file = write("shop/package.plaid", WARNS);

    mojo.execute();
    assertThat(warnings).singleElement().asString().startsWith(file + ":[2,");

    mojo.failOnWarning = true;
    assertThatThrownBy(mojo::execute).hasMessageContaining(file + ":[2,");
  }

  @Test
  void theProjectsEncodingIsUsed() throws Exception {
    Path file = write("shop/word.plaid", "");
    Files.writeString(file, "package shop; val word = \"é\";", StandardCharsets.ISO_8859_1);
    assertThatThrownBy(mojo::execute).hasMessageContaining("UTF-8");

    mojo.encoding = "ISO-8859-1";
    mojo.execute();
    assertThat(generated).isDirectoryRecursivelyContaining("glob:**.java");

    mojo.encoding = "nope";
    assertThatThrownBy(mojo::execute).hasMessageContaining("unknown encoding nope");
  }

  @Test
  void aMissingLibraryIsNamedAsADependency() throws IOException {
    write("shop/Door.plaid", "package shop; state Door;");
    Files.delete(library);

    assertThatThrownBy(mojo::execute).hasMessageContaining("org.plaidlang:plaid-stdlib");
  }

  @Test
  void aProjectWithoutPlaidIsLeftAlone() throws Exception {
    mojo.sourceDirectory = temporary.resolve("absent").toFile();

    mojo.execute();

    assertThat(classes.getParent()).doesNotExist();
  }
}
