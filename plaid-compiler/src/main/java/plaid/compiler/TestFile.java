package plaid.compiler;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import plaid.compiler.emit.Layout;
import plaid.compiler.load.SourceUnit;
import plaid.compiler.load.TopLevel;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Declaration;

/**
 * A file of tests.
 *
 * @param name its name without the extension
 */
public record TestFile(Path path, String packageName, String name, List<Test> tests) {
  private static final String SUFFIX = "Test";

  /** A test, with the binary name of the class that holds it, and the line that declares it. */
  public record Test(String name, String fileClass, int line) {}

  /** Whether a file is named as one of tests. */
  public static boolean isNamedSo(Path file) {
    return file.toString().endsWith(SUFFIX + ".plaid");
  }

  /** The files among these that have tests. */
  static List<TestFile> among(List<SourceUnit> units, Layout layout, Consumer<Diagnostic> report) {
    List<TestFile> files = new ArrayList<>();
    for (SourceUnit unit :
        units.stream().distinct().filter(unit -> isNamedSo(unit.source().path())).toList()) {
      List<Test> tests = new ArrayList<>();
      for (TopLevel.Source declared : unit.declarations()) {
        if (declared.name().startsWith("test")
            && declared.declaration() instanceof Declaration.Method method) {
          Span span = method.name().span();
          if (method.signature().parameters().isEmpty()) {
            tests.add(new Test(declared.name(), layout.className(declared), span.line()));
          } else {
            report.accept(
                Diagnostic.warning(
                        span, declared.name() + " is not run as a test, since it has parameters")
                    .withHint(
                        "remove them, or if it is a helper, give it a name that does not start with test"));
          }
        }
      }
      if (!tests.isEmpty()) {
        files.add(
            new TestFile(unit.source().path(), unit.packageName(), unit.source().stem(), tests));
      }
    }
    return files;
  }
}
