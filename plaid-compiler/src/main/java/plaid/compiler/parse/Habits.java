package plaid.compiler.parse;

import static plaid.compiler.parse.antlr.PlaidLexer.INFIX_NAME;
import static plaid.compiler.parse.antlr.PlaidLexer.LITERAL;
import static plaid.compiler.parse.antlr.PlaidLexer.NAME;
import static plaid.compiler.parse.antlr.PlaidLexer.NEW;
import static plaid.compiler.parse.antlr.PlaidLexer.SEMI;
import static plaid.compiler.parse.antlr.PlaidLexer.THIS;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ErrorNode;
import plaid.compiler.parse.antlr.PlaidParser.ImportClauseContext;
import plaid.compiler.parse.antlr.PlaidParser.MemberContext;
import plaid.compiler.parse.antlr.PlaidParser.StateDeclarationContext;
import plaid.compiler.parse.antlr.PlaidParser.StatementContext;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.Span;

/**
 * Recognises text that another language would accept, and shows the Plaid way. The words involved
 * are ordinary names, so this is asked only about text that has failed to parse.
 */
final class Habits {
  /** How much of a statement is looked at. */
  private static final int REACH = 200;

  private static final Set<Integer> BODY_STARTS = Set.of(NAME, INFIX_NAME, THIS, NEW, LITERAL);

  private Habits() {}

  /** Whether a word means something only after an {@code if} or a {@code try}. */
  static boolean isDanglingKeyword(Lexeme word) {
    return word.is("else") || word.is("catch") || word.is("finally");
  }

  static boolean isInheritance(Lexeme word) {
    return word.is("extends") || word.is("implements");
  }

  static Diagnostic parallelism(Span span) {
    return Diagnostic.error(
            span, "'" + span.text() + "' belongs to the Æminium extension, which is not supported")
        .withHint("for threads, use spawn { ... } and a synchronized state");
  }

  static Diagnostic conditionalOperator(Span span) {
    return Diagnostic.error(span, "Plaid has no ? : operator")
        .withHint("write if (condition) { a } else { b }, which yields a value");
  }

  static Optional<Diagnostic> recognize(Failure failure) {
    return dataGroup(failure)
        .or(() -> byOpeningWords(failure))
        .or(() -> unbracedBody(failure))
        .or(() -> byFoundWord(failure));
  }

  private static Optional<Diagnostic> dataGroup(Failure failure) {
    for (int i = failure.index() - 2; i < failure.index(); i++) {
      Lexeme next = failure.token(i + 1);
      boolean named = (next.getType() == NAME || next.getType() == INFIX_NAME) && !next.startsLine;
      if (failure.token(i).is("group") && named) {
        return Optional.of(parallelism(failure.token(i).span()));
      }
    }
    return Optional.empty();
  }

  private static Optional<Diagnostic> byOpeningWords(Failure failure) {
    ParserRuleContext item = failure.item();
    if (item instanceof MemberContext member && member.initialization() != null) {
      Span start = Places.span(member.start);
      return match(Openings.MEMBERS, start).or(() -> ofStatement(start));
    }
    if (item instanceof StatementContext && item.start.getType() == NAME) {
      return ofStatement(Places.span(item.start));
    }
    return item instanceof ImportClauseContext
        ? match(Openings.IMPORTS, Places.span(item.start))
        : Optional.empty();
  }

  /** Whether it is Java's {@code for}, whose variable would be an unknown name in its body. */
  static boolean isJavaLoop(StatementContext statement) {
    return ((Lexeme) statement.start).is("for")
        && hasFailed(statement)
        && ofStatement(Places.span(statement.start)).isPresent();
  }

  private static boolean hasFailed(ParserRuleContext node) {
    return node.exception != null
        || node.getRuleContexts(ParserRuleContext.class).stream().anyMatch(Habits::hasFailed)
        || (node.children != null && node.children.stream().anyMatch(ErrorNode.class::isInstance));
  }

  /** The habit that a statement starting at a place shows, if any. */
  static Optional<Diagnostic> ofStatement(Span start) {
    return match(Openings.STATEMENTS, start);
  }

  private static Optional<Diagnostic> match(List<Opening> openings, Span start) {
    String text = start.file().text();
    String head = text.substring(start.start(), Math.min(text.length(), start.start() + REACH));
    for (Opening opening : openings) {
      Matcher matcher = opening.pattern().matcher(head);
      if (matcher.lookingAt()) {
        String matched = matcher.group();
        Matcher words = opening.pattern().matcher(matched);
        return Optional.of(
            Diagnostic.error(start, words.replaceFirst(opening.message()))
                .withHint(words.replaceFirst(opening.hint())));
      }
    }
    return Optional.empty();
  }

  /** {@code if (c) statement}, which fails at the statement or just after its first word. */
  private static Optional<Diagnostic> unbracedBody(Failure failure) {
    if (!(failure.item() instanceof StatementContext statement)
        || statement.start.getType() != NAME) {
      return Optional.empty();
    }
    Lexeme word = (Lexeme) statement.start;
    int headEnd = word.getTokenIndex();
    if ((word.is("if") || word.is("while")) && failure.token(headEnd + 1).is("(")) {
      do {
        headEnd++;
      } while (failure.token(headEnd + 1).depth > word.depth);
      headEnd++;
    } else if (!word.is("else")) {
      return Optional.empty();
    }
    Lexeme body = failure.token(headEnd + 1);
    if (failure.index() <= headEnd || !BODY_STARTS.contains(body.getType())) {
      return Optional.empty();
    }
    String message = "the body of '" + word.getText() + "' needs braces";
    return Optional.of(
        Diagnostic.error(failure.token(headEnd).after(), message)
            .withHint(
                word.is("while")
                    ? "write while { condition } { ... }"
                    : "write if (condition) { ... } else { ... }"));
  }

  private static Optional<Diagnostic> byFoundWord(Failure failure) {
    Lexeme found = failure.found();
    if (failure.rule() instanceof StateDeclarationContext && isInheritance(found)) {
      return Optional.of(
          Diagnostic.error(found.span(), "Plaid has no '" + found.getText() + "'")
              .withHint("write state Name case of Parent { ... }")
              .withHint(
                  "to mix in a trait or an interface, write state Name = Trait with { ... }"));
    }
    if (failure.expected() == SEMI && isDanglingKeyword(found)) {
      String opener = found.is("else") ? "if (...) { ... }" : "try { ... }";
      return Optional.of(
          Diagnostic.error(found.span(), "this '" + found.getText() + "' belongs to nothing")
              .withHint("it must come directly after " + opener));
    }
    return Optional.empty();
  }

  /** How some text starts, and what to say. The words may quote the pattern's groups. */
  private record Opening(Pattern pattern, String message, String hint) {
    Opening(String pattern, String message, String hint) {
      this(Pattern.compile(pattern, Pattern.UNICODE_CHARACTER_CLASS), message, hint);
    }
  }

  /** Held apart, so that a correct file compiles no pattern. */
  private static final class Openings {
    private static final String MODIFIER = "public|protected|static|final|abstract";
    private static final String MODIFIERS = "(?:(?:private|synchronized|" + MODIFIER + ")\\s+)*";
    private static final String TYPE = "[\\w.]+(?:<[\\w\\s.,?<>]*>)?(?:\\[\\])*";
    private static final String PRIMITIVE = "int|long|short|byte|char|float|double|boolean";

    static final List<Opening> IMPORTS =
        List.of(
            new Opening(
                "import\\s+static\\s",
                "Plaid has no 'import static'",
                "a plain import reaches members too: import java.lang.Math.max;"));

    static final List<Opening> MEMBERS =
        List.of(
            new Opening(
                MODIFIERS
                    + "(?!record\\s|method\\s|return\\s)"
                    + TYPE
                    + "[ \\t]+(\\w+)\\s*\\([^()]*\\)\\s*(?:[{;]|throws)",
                "a method is declared with 'method'",
                "write method $1(...) { ... }"));

    static final List<Opening> STATEMENTS =
        List.of(
            new Opening(
                MODIFIERS
                    + "(class|interface|enum|record)\\s+(\\w+)\\s*(?:[{<(]|extends|implements)",
                "Plaid has no '$1'",
                "declare a state: state $2 { ... }, or state $2 case of Parent { ... }"),
            new Opening(
                "(" + MODIFIER + ")\\s+" + MODIFIERS + "(?:val|var|method|state)\\s",
                "Plaid has no '$1'",
                "leave it out"),
            new Opening(
                "return[ \\t]+[^\\s=.(]",
                "Plaid has no 'return'",
                "a block yields its last expression; to leave early, put the rest in an else"),
            new Opening("throw[ \\t]+[\\w\"]", "'throw' is a function", "write throw(value)"),
            new Opening(
                "for\\s*\\(\\s*" + MODIFIERS + "(?:" + TYPE + "\\s+)?(\\w+)(?:\\s*:|\\s+in\\s)",
                "Plaid's 'for' takes a range or a collection, and a function",
                "write for (elements, fn ($1) => { ... })"),
            new Opening(
                "for\\s*\\([^;{]*;",
                "Plaid's 'for' takes a range or a collection, and a function",
                "write for (0 until n, fn (i) => { ... }), or var i = 0; while { i < n } { ...; i++ }"),
            new Opening(
                MODIFIERS + TYPE + "[ \\t]+(\\w+)\\s*=[^=>]",
                "a variable is declared with 'val' or 'var'",
                "write val $1 = ...; or, if it will change, var $1 = ...;"),
            new Opening(
                MODIFIERS + "(?=\\p{Lu}|(?:" + PRIMITIVE + ")\\b)" + TYPE + "[ \\t]+(\\w+)\\s*[;,]",
                "a variable is declared with 'val' or 'var'",
                "write val $1 = ...; or, if it will change, var $1 = ...;"));
  }
}
