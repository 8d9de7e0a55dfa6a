package plaid.compiler.syntax;

import java.util.List;
import plaid.compiler.source.SourceFile;
import plaid.compiler.source.Span;

/**
 * One parsed file.
 *
 * @param packageName empty if there is no package clause
 * @param damaged whether a syntax error may have hidden a top-level declaration or an import, so
 *     that an unknown name proves nothing
 */
public record CompilationUnit(
    SourceFile source,
    List<Name> packageName,
    List<Import> imports,
    List<Declaration> declarations,
    boolean damaged) {

  /** {@code import a.b;} or {@code import a.b.*;}. */
  public record Import(List<Name> path, boolean wildcard, Span span) {}
}
