package plaid.compiler.parse;

import static org.antlr.v4.runtime.Token.EOF;
import static plaid.compiler.parse.antlr.PlaidLexer.ARROW;
import static plaid.compiler.parse.antlr.PlaidLexer.AS;
import static plaid.compiler.parse.antlr.PlaidLexer.ASSIGN;
import static plaid.compiler.parse.antlr.PlaidLexer.CASE;
import static plaid.compiler.parse.antlr.PlaidLexer.COMMA;
import static plaid.compiler.parse.antlr.PlaidLexer.DEFAULT;
import static plaid.compiler.parse.antlr.PlaidLexer.FAT_ARROW;
import static plaid.compiler.parse.antlr.PlaidLexer.IMPORT;
import static plaid.compiler.parse.antlr.PlaidLexer.INFIX_NAME;
import static plaid.compiler.parse.antlr.PlaidLexer.LBRACKET;
import static plaid.compiler.parse.antlr.PlaidLexer.METHOD;
import static plaid.compiler.parse.antlr.PlaidLexer.NAME;
import static plaid.compiler.parse.antlr.PlaidLexer.OPERATOR;
import static plaid.compiler.parse.antlr.PlaidLexer.RANGLE;
import static plaid.compiler.parse.antlr.PlaidLexer.RBRACKET;
import static plaid.compiler.parse.antlr.PlaidLexer.RPAREN;
import static plaid.compiler.parse.antlr.PlaidLexer.SEMI;
import static plaid.compiler.parse.antlr.PlaidLexer.THIS;
import static plaid.compiler.parse.antlr.PlaidLexer.TYPE_NAME;
import static plaid.compiler.parse.antlr.PlaidLexer.VAL;
import static plaid.compiler.parse.antlr.PlaidLexer.VAR;
import static plaid.compiler.parse.antlr.PlaidLexer.WITH;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_arguments;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_block;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_branch;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_cases;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_compilationUnit;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_conditional;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_entry;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_expression;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_functionHead;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_importClause;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_initialization;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_matchCase;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_matchExpression;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_member;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_members;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_methodDeclaration;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_packageClause;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_parameter;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_parameters;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_path;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_pattern;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_primary;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_shape;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_signature;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_stateDeclaration;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_statement;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_traitOperation;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_tryExpression;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_type;
import static plaid.compiler.parse.antlr.PlaidParser.RULE_variable;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import plaid.compiler.parse.antlr.PlaidParser;
import plaid.compiler.parse.antlr.PlaidParser.ArrowTypeContext;
import plaid.compiler.parse.antlr.PlaidParser.CompilationUnitContext;
import plaid.compiler.parse.antlr.PlaidParser.ExpressionContext;
import plaid.compiler.parse.antlr.PlaidParser.MatchCaseContext;
import plaid.compiler.parse.antlr.PlaidParser.MembersContext;
import plaid.compiler.parse.antlr.PlaidParser.MethodDeclarationContext;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.Span;

/** Words a failure as what was expected, what was found, and how the construct is written. */
final class Expectations {
  private static final int LONGEST_QUOTE = 40;

  private Expectations() {}

  static Diagnostic forgottenSemicolon(Failure failure) {
    Lexeme found = failure.found();
    Span place = failure.previous().after();
    if (!found.startsLine) {
      return Diagnostic.error(place, "missing ';' before " + quote(found))
          .withHint("';' can be left out only after a '}' that ends its line");
    }
    boolean looksInfix = found.getType() == NAME && found.indent > failure.previous().indent;
    return Diagnostic.error(place, "missing ';' at the end of this line")
        .withHint(
            failure.rule() instanceof MethodDeclarationContext method && method.block() == null
                ? "a method has a body in braces, or ends with ';' if it is abstract"
                : "add ';' to end it before " + quote(found) + " on line " + found.getLine())
        .withHint(
            looksInfix
                ? Optional.of(
                    "if " + quote(found) + " is an infix call, move it to the end of this line")
                : Optional.empty());
  }

  static Diagnostic explain(Failure failure) {
    if (isInWrongList(failure)) {
      return wrongList(failure);
    }
    Lexeme found = failure.found();
    if (failure.foundReservedName() || (found.isReservedWord() && lacksNameOnLine(failure))) {
      return reserved(found);
    }
    Lexeme previous = failure.previous();
    if (previous.isReservedWord() && previous.getType() != WITH && standsAsName(failure)) {
      return reserved(previous);
    }
    if (failure.rule() instanceof ArrowTypeContext arrow && arrow.entry().isEmpty()) {
      Lexeme before = failure.token(arrow.start.getTokenIndex() - 1);
      return Diagnostic.error(
              Places.span(arrow.start),
              "expected a name or a type after " + quote(before) + ", but found '('")
          .withHint("a declaration has one name, and a function type is written (A, B) -> C");
    }
    boolean startsItem = Failure.isList(failure.rule());
    String after = startsItem ? "" : " after " + quote(previous);
    String message = "expected " + expectation(failure) + after + ", but found " + quote(found);
    Span place = found.startsLine && !startsItem ? previous.after() : found.span();
    return Diagnostic.error(place, message)
        .withHint(hintForTokens(failure).or(() -> form(failure.rule())));
  }

  private static boolean lacksNameOnLine(Failure failure) {
    return failure.expected() == NAME && !failure.found().startsLine;
  }

  /** Whether the keyword before the failure was meant as a name, as in {@code state = 1}. */
  private static boolean standsAsName(Failure failure) {
    int type = failure.previous().getType();
    return type != THIS
        && type != VAL
        && type != VAR
        && Set.of("=", ".", ",", ")").contains(failure.found().getText());
  }

  private static Diagnostic reserved(Lexeme word) {
    return Diagnostic.error(word.span(), quote(word) + " is a reserved word, and cannot be a name")
        .withHint("choose another name");
  }

  /**
   * Whether the braces were taken for another kind, so that one report serves for all they hold.
   */
  static boolean blamesList(Failure failure) {
    int found = failure.found().getType();
    return isInWrongList(failure) && found != METHOD && found != IMPORT;
  }

  /** Whether the item is sound, perhaps, but these braces are for another kind. */
  private static boolean isInWrongList(Failure failure) {
    int found = failure.found().getType();
    return switch (failure.rule().getRuleIndex()) {
      case RULE_initialization -> failure.expected() == ASSIGN;
      case RULE_compilationUnit -> failure.foundStarts(RULE_expression);
      case RULE_members -> failure.foundStarts(RULE_expression) || found == IMPORT;
      case RULE_block, RULE_statement ->
          failure.expected() == Failure.CHOICE
              && !failure.foundReservedName()
              && (found == METHOD || found == IMPORT || found == CASE || found == DEFAULT);
      default -> false;
    };
  }

  private static Diagnostic wrongList(Failure failure) {
    ParserRuleContext item = failure.item();
    ParserRuleContext list = failure.list();
    Lexeme found = failure.found();
    Span place = Failure.isItem(item) ? Places.span(item.start) : found.span();
    if (found.getType() == IMPORT) {
      return Diagnostic.error(place, "an import cannot stand inside braces")
          .withHint("move it to the top level of the file");
    }
    if (list instanceof CompilationUnitContext) {
      return Diagnostic.error(place, "a statement cannot stand at the top level of a file")
          .withHint("put it in a method, such as method main() { ... }");
    }
    if (list instanceof MembersContext) {
      return Diagnostic.error(place, "these braces hold the members of a state, not statements")
          .withHint("a member is val name = value; or method name() { ... }");
    }
    if (found.getType() == METHOD) {
      return Diagnostic.error(place, "a method cannot be declared among statements")
          .withHint("for a local function, write val name = fn (x) => ...;")
          .withHint("to give a state new members, write stateval name = S { ... };");
    }
    return Diagnostic.error(place, quote(found) + " can stand only in a match or a catch")
        .withHint("write match (value) { case State { ... } default { ... } }");
  }

  private static String expectation(Failure failure) {
    return switch (failure.expected()) {
      case NAME, TYPE_NAME -> "a name";
      case SEMI -> failure.rule() instanceof MethodDeclarationContext ? "'{' or ';'" : "';'";
      case RPAREN -> "',' or ')'";
      case RBRACKET -> "',' or ']'";
      case RANGLE -> "',' or '>'";
      case FAT_ARROW -> "'=>'";
      case ARROW -> "'->'";
      case AS -> "'as'";
      case Failure.CHOICE -> choice(failure.rule());
      default ->
          Objects.requireNonNullElse(
              PlaidParser.VOCABULARY.getLiteralName(failure.expected()), choice(failure.rule()));
    };
  }

  private static String choice(ParserRuleContext rule) {
    return switch (rule.getRuleIndex()) {
      case RULE_compilationUnit, RULE_members, RULE_member, RULE_statement -> "a declaration";
      case RULE_block -> "a statement";
      case RULE_cases -> "'case' or 'default'";
      case RULE_pattern -> "a state";
      case RULE_type, RULE_shape, RULE_entry -> "a type";
      default -> "an expression";
    };
  }

  private static Optional<String> hintForTokens(Failure failure) {
    Lexeme found = failure.found();
    Lexeme previous = failure.previous();
    int rule = failure.rule().getRuleIndex();
    if (found.getType() == LBRACKET && rule != RULE_parameters) {
      return Optional.of("Plaid has no [ ] for arrays; write a.get(i) and a.set(i, value)");
    }
    if (found.is("++") || found.is("--") || previous.is("++") || previous.is("--")) {
      return Optional.of("write n++ or n-- as a statement of its own");
    }
    if (found.is(":") && (rule == RULE_parameters || rule == RULE_methodDeclaration)) {
      return Optional.of("a type goes before the name: method Integer twice(Integer n)");
    }
    if (found.getType() == FAT_ARROW && !(failure.item() instanceof MatchCaseContext)) {
      return Optional.of("a function is written fn (a, b) => result");
    }
    if (previous.getType() == INFIX_NAME) {
      return Optional.of(
          quote(previous)
              + " follows an expression, so it is read as an infix call;"
              + " is an operator, ',' or ';' missing before it?");
    }
    if (rule == RULE_variable && (found.is(":") || previous.is(":"))) {
      return Optional.of("a type goes before the name: val Integer n = 1;");
    }
    if (rule == RULE_variable && found.getType() == ASSIGN && previous.getType() == NAME) {
      return Optional.of("a declaration with a value declares one name: val a = 1; val b = 2;");
    }
    if (failure.expected() == SEMI && found.getType() == COMMA) {
      return Optional.of("statements and members are separated by ';'");
    }
    if (failure.foundStarts(RULE_expression) && followsExpression(failure)) {
      return Optional.of(
          "put an operator between them, or " + (rule == RULE_arguments ? "','" : "';'"));
    }
    if (rule == RULE_primary && found.getType() == OPERATOR && found.getText().length() > 1) {
      return Optional.of("the prefix operators are - + ! ~; put spaces between several of them");
    }
    return Optional.empty();
  }

  private static boolean followsExpression(Failure failure) {
    ParserRuleContext rule = failure.rule();
    return rule.getChild(rule.getChildCount() - 1) instanceof ExpressionContext;
  }

  /** How the construct that failed is written. */
  private static Optional<String> form(ParserRuleContext rule) {
    return switch (rule.getRuleIndex()) {
      case RULE_packageClause -> Optional.of("write package shop.orders;");
      case RULE_importClause -> Optional.of("write import shop.Order; or import shop.*;");
      case RULE_traitOperation ->
          Optional.of("write remove a; or rename a as b; and alias or access like rename");
      case RULE_variable -> Optional.of("write val name = value; or val Type name = value;");
      case RULE_methodDeclaration -> Optional.of("write method name(a, b) { ... }");
      case RULE_stateDeclaration ->
          Optional.of("write state Name case of Parent { ... } or state Name = A with B;");
      case RULE_functionHead -> Optional.of("write fn (a, b) => result");
      case RULE_conditional, RULE_branch ->
          Optional.of("write if (a) { ... } else if (b) { ... } else { ... }");
      case RULE_matchExpression ->
          Optional.of("write match (value) { case State { ... } default { ... } }");
      case RULE_tryExpression ->
          Optional.of("write try { ... } catch { case Type e { ... } } finally { ... }");
      case RULE_matchCase -> Optional.of("write case State { ... } or case State name { ... }");
      case RULE_pattern ->
          Optional.of("a case names a state or a Java class; compare values with if and ==");
      case RULE_path, RULE_signature, RULE_parameters, RULE_parameter, RULE_cases ->
          form(rule.getParent());
      // Only a missing opening bracket is the fault of the construct around it.
      case RULE_block, RULE_arguments ->
          rule.getChildCount() == 0 ? form(rule.getParent()) : Optional.empty();
      default -> Optional.empty();
    };
  }

  private static String quote(Lexeme lexeme) {
    String text = lexeme.getText();
    if (lexeme.getType() == EOF) {
      return "the end of the file";
    }
    if (lexeme.isImplied()) {
      return "the end of the block";
    }
    if (text.startsWith("\"") || text.startsWith("'")) {
      return "a string";
    }
    return text.length() > LONGEST_QUOTE
        ? "'" + text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE / 2)) + "...'"
        : "'" + text + "'";
  }
}
