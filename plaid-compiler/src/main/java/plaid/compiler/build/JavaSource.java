package plaid.compiler.build;

import java.nio.file.Path;
import javax.tools.SimpleJavaFileObject;
import plaid.compiler.source.SourceFile;

/** Java text for javac: a file of the user's, or one that we generated. */
final class JavaSource extends SimpleJavaFileObject {
  private final SourceFile file;
  private final boolean generated;

  private JavaSource(SourceFile file, boolean generated) {
    super(file.path().toUri(), Kind.SOURCE);
    this.file = file;
    this.generated = generated;
  }

  static JavaSource generated(String path, String text) {
    return new JavaSource(new SourceFile(Path.of(path), text), true);
  }

  static JavaSource written(SourceFile file) {
    return new JavaSource(file, false);
  }

  SourceFile file() {
    return file;
  }

  boolean isGenerated() {
    return generated;
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return file.text();
  }
}
