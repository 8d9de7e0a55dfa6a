package plaid.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;
import plaid.compiler.build.Sources;
import plaid.runtime.PlaidObject;

/** A project on disk, and the goals set up for it as Maven would set them up. */
final class ProjectFixture {
  final Path base;
  final Path classes;
  final Path testClasses;
  final Path generated;
  final List<Path> dependencies = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  final CompileMojo compile = new CompileMojo();
  final TestCompileMojo testCompile = new TestCompileMojo();
  final RunMojo run = new RunMojo();

  final MavenProject model =
      new MavenProject() {
        @Override
        public List<String> getCompileClasspathElements() {
          return Stream.concat(Stream.of(classes), dependencies.stream())
              .map(Path::toString)
              .toList();
        }

        @Override
        public List<String> getRuntimeClasspathElements() {
          return getCompileClasspathElements();
        }

        @Override
        public List<String> getTestClasspathElements() {
          return Stream.concat(
                  Stream.of(testClasses.toString()), getCompileClasspathElements().stream())
              .toList();
        }
      };

  private ProjectFixture(Path base) throws URISyntaxException {
    this.base = base;
    classes = base.resolve("target/classes");
    testClasses = base.resolve("target/test-classes");
    generated = base.resolve("target/generated-sources/plaid");
    dependencies.add(
        Path.of(PlaidObject.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    model.setArtifactId(base.getFileName().toString());
    model.setFile(base.resolve("pom.xml").toFile());
    model.getBuild().setDirectory(base.resolve("target").toString());
    model.getBuild().setOutputDirectory(classes.toString());
    model.getBuild().setTestOutputDirectory(testClasses.toString());
    model.addCompileSourceRoot(base.resolve("src/main/java").toString());
    compile.sourceDirectory = base.resolve("src/main/plaid").toFile();
    testCompile.testSourceDirectory = base.resolve("src/test/plaid").toFile();
    List.of(compile, testCompile).forEach(this::configure);
    run.project = model;
    run.modules = List.of(model);
    run.setLog(compile.getLog());
  }

  /** The standard library is built by this plugin, so the project depends on an empty one. */
  static ProjectFixture in(Path base) throws Exception {
    ProjectFixture library = new ProjectFixture(base.resolveSibling("library"));
    library.write("plaid/lang/package.plaid", "package plaid.lang;");
    library.compile.execute();
    ProjectFixture project = new ProjectFixture(base);
    project.dependencies.add(library.classes);
    return project;
  }

  @SuppressWarnings("UnnecessaryAssignment") // There is no container here to inject it.
  private void configure(TranslatingMojo mojo) {
    mojo.project = model;
    mojo.version = "1.2.3";
    mojo.ide = new DefaultBuildContext();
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

  /** Writes a file, by its path from {@code src/main/plaid}. */
  Path write(String name, String text) throws IOException {
    Path file = base.resolve("src/main/plaid").resolve(name).normalize();
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Runs the goal {@code compile}, and then a javac that never removes a class. */
  void build() throws Exception {
    compile.execute();
    List<Path> roots =
        model.getCompileSourceRoots().stream().map(Path::of).filter(Files::exists).toList();
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    arguments.add("-cp");
    arguments.add(String.join(File.pathSeparator, model.getCompileClasspathElements()));
    Sources.find(roots).java().forEach(file -> arguments.add(file.toString()));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
  }

  /** The files under a directory, by relative name, with their content as text. */
  static Map<String, String> contents(Path directory) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (Path file : filesUnder(directory)) {
      contents.put(
          CompiledCode.nameOf(directory, file), new String(Files.readAllBytes(file), UTF_8));
    }
    return contents;
  }

  static List<Path> filesUnder(Path directory) throws IOException {
    try (Stream<Path> tree = Files.walk(directory)) {
      return tree.filter(Files::isRegularFile).toList();
    }
  }
}
