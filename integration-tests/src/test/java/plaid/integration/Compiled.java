package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import plaid.compiler.build.Javac;
import plaid.runtime.PlaidObject;

/** Compiles the text of a package, and gives its module as Java code would get it. */
final class Compiled {
  private Compiled() {}

  static PlaidObject module(Path directory, String declarations)
      throws IOException, ReflectiveOperationException {
    Path source =
        Files.writeString(directory.resolve("package.plaid"), "package subject;\n" + declarations);
    Path classes = directory.resolve("classes");
    try (Javac javac = new Javac()) {
      assertThat(new Commands(javac, Map.of()).plaidc("-d", classes, source))
          .as(declarations)
          .isEqualTo(Workspace.printed());
    }
    ClassLoader loader =
        new URLClassLoader(
            directory.toString(),
            new URL[] {classes.toUri().toURL()},
            Compiled.class.getClassLoader());
    return (PlaidObject)
        loader.loadClass("subject.SubjectPackage").getMethod("getPackage").invoke(null);
  }
}
