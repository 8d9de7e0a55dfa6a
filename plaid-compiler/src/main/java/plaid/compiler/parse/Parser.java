package plaid.compiler.parse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import plaid.compiler.parse.antlr.PlaidLexer;
import plaid.compiler.parse.antlr.PlaidParser;
import plaid.compiler.parse.antlr.PlaidParser.CompilationUnitContext;
import plaid.compiler.source.CompilerBug;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.SourceFile;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.CompilationUnit;

/**
 * The front end: source text in, a syntax tree and syntax errors out.
 *
 * <p>Plaid reserves few words, lets any name be an operator, and uses braces for both statements
 * and members. A grammar that decided all that would be ambiguous and slow, so the work is staged.
 * {@link Scanner} finds the tokens. {@link Brackets} pairs them, after which any bracketed text can
 * be stepped over at once. {@link Classifier} gives each token the type that its place implies. The
 * ANTLR grammar then needs one token of lookahead, with {@link Recovery} handling what does not
 * fit, and the builders turn its parse tree into ours.
 */
public final class Parser {
  private Parser() {}

  /**
   * Parses one file. There is always a tree; errors are reported in order of place.
   *
   * <p>Brackets may nest 1,000 deep, and so may functions, prefixes and assignments. Types may nest
   * 100 deep, and one expression may chain 20,000 operators and calls. There may be 1,000
   * parameters, and 1,000 characters in a name. A file that goes further is refused as a whole.
   * Parsing at these limits needs a stack of a few megabytes.
   */
  public static CompilationUnit parse(SourceFile source, Consumer<Diagnostic> report) {
    SyntaxErrors errors = new SyntaxErrors();
    CompilationUnit unit =
        CompilerBug.at(new Span(source, 0, 0), () -> parseWithinLimits(source, errors));
    errors.inOrder().forEach(report);
    return unit;
  }

  /**
   * The names that a parsed file holds outside its imports. The tree lacks some of them, such as
   * those in type arguments.
   */
  public static Set<String> namesOutsideImports(CompilationUnit unit) {
    Set<String> names = new HashSet<>();
    boolean inImport = false;
    for (Lexeme lexeme : Scanner.scan(unit.source(), new SyntaxErrors())) {
      int type = lexeme.getType();
      inImport = type == PlaidLexer.IMPORT || (inImport && type != PlaidLexer.SEMI);
      if (type == PlaidLexer.NAME && !inImport) {
        names.add(lexeme.getText());
      }
    }
    return names;
  }

  private static CompilationUnit parseWithinLimits(SourceFile source, SyntaxErrors errors) {
    try {
      return parse(source, errors);
    } catch (Limit.ExceededException e) {
      errors.report(e.diagnostic());
      return new CompilationUnit(source, List.of(), List.of(), List.of(), true);
    }
  }

  private static CompilationUnit parse(SourceFile source, SyntaxErrors errors) {
    List<Lexeme> lexemes = Scanner.scan(source, errors);
    boolean balanced = Brackets.pair(lexemes);
    if (!balanced) {
      lexemes = BracketRepair.repair(lexemes, errors);
      Brackets.pair(lexemes);
    }
    Tokens tokens = new Tokens(lexemes);
    Classifier.classify(tokens, errors);

    PlaidParser parser =
        new PlaidParser(new CommonTokenStream(new ListTokenSource(tokens.forParser())));
    parser.removeErrorListeners();
    parser.setErrorHandler(new Recovery(parser, errors));
    CompilationUnitContext tree = parser.compilationUnit();

    ExpressionBuilder expressions = new ExpressionBuilder(errors, tokens.hasName("?"));
    return expressions.declarations().unit(source, tree, !balanced);
  }
}
