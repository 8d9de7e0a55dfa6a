package plaid.compiler.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.SourceFile;
import plaid.compiler.syntax.CompilationUnit;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;

/** The outcome of parsing some text. */
record Parsed(CompilationUnit unit, List<Diagnostic> errors) {
  static Parsed file(String text) {
    List<Diagnostic> errors = new ArrayList<>();
    CompilationUnit unit = Parser.parse(new SourceFile(Path.of("a.plaid"), text), errors::add);
    return new Parsed(unit, errors);
  }

  /** Parses statements, as the body of a method. */
  static Parsed body(String statements) {
    return file("method m() { " + statements + " }");
  }

  /** This outcome, which must be free of errors. */
  Parsed clean() {
    assertThat(errors).extracting(Diagnostic::message).isEmpty();
    return this;
  }

  Expr.Block block() {
    return ((Declaration.Method) unit.declarations().get(0)).body();
  }

  String statements() {
    return TreePrinter.statements(block());
  }

  String tree() {
    return TreePrinter.unit(unit);
  }
}
