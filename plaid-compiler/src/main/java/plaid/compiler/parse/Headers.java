package plaid.compiler.parse;

import static plaid.compiler.parse.antlr.PlaidLexer.ACCESS;
import static plaid.compiler.parse.antlr.PlaidLexer.ALIAS;
import static plaid.compiler.parse.antlr.PlaidLexer.ANNOTATION;
import static plaid.compiler.parse.antlr.PlaidLexer.AS;
import static plaid.compiler.parse.antlr.PlaidLexer.AT;
import static plaid.compiler.parse.antlr.PlaidLexer.CASE;
import static plaid.compiler.parse.antlr.PlaidLexer.COLON;
import static plaid.compiler.parse.antlr.PlaidLexer.COMMA;
import static plaid.compiler.parse.antlr.PlaidLexer.DOT;
import static plaid.compiler.parse.antlr.PlaidLexer.LBRACE;
import static plaid.compiler.parse.antlr.PlaidLexer.LBRACKET;
import static plaid.compiler.parse.antlr.PlaidLexer.LPAREN;
import static plaid.compiler.parse.antlr.PlaidLexer.METHOD;
import static plaid.compiler.parse.antlr.PlaidLexer.MODIFIER;
import static plaid.compiler.parse.antlr.PlaidLexer.NAME;
import static plaid.compiler.parse.antlr.PlaidLexer.REMOVE;
import static plaid.compiler.parse.antlr.PlaidLexer.RENAME;
import static plaid.compiler.parse.antlr.PlaidLexer.SEMI;
import static plaid.compiler.parse.antlr.PlaidLexer.STATE;
import static plaid.compiler.parse.antlr.PlaidLexer.STATEVAL;
import static plaid.compiler.parse.antlr.PlaidLexer.SYMBOL;
import static plaid.compiler.parse.antlr.PlaidLexer.TAKE;
import static plaid.compiler.parse.antlr.PlaidLexer.TYPEDEF;
import static plaid.compiler.parse.antlr.PlaidLexer.VAL;
import static plaid.compiler.parse.antlr.PlaidLexer.VAR;
import static plaid.compiler.parse.antlr.PlaidLexer.WITH;

import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Classifies the tokens at the head of a declaration, where the task is to tell a type from the
 * name that it precedes. Each method takes an index, and returns that of the first token it left.
 */
final class Headers {
  private static final Set<String> MODIFIERS =
      Set.of("override", "overrides", "requires", "private", "synchronized", "immutable");

  private final Tokens tokens;

  Headers(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Marks the annotations, modifiers and contextual keyword that open a member or statement. */
  int opening(int from, boolean isMember) {
    int end = from;
    while (isAnnotation(end) || isModifier(end)) {
      end = modifierEnd(end);
    }
    int keyword = keyword(end, isMember);
    if (keyword == NAME && !isMember && !isAnnotation(from)) {
      return from;
    }
    for (int i = from; i < end; ) {
      int next = modifierEnd(i);
      tokens.mark(i, tokens.type(i) == AT ? ANNOTATION : MODIFIER);
      i = next;
    }
    tokens.mark(end, keyword);
    return end;
  }

  /** Whether an {@code @} annotates a declaration, rather than updating a new object. */
  boolean annotatesDeclaration(int from) {
    int end = from;
    while (isAnnotation(end)) {
      end = modifierEnd(end);
    }
    return end > from && (isDeclarationKeyword(end) || tokens.isWord(end));
  }

  private boolean isAnnotation(int index) {
    return tokens.type(index) == AT && tokens.isWord(index + 1);
  }

  private boolean isModifier(int index) {
    if (TypeScan.isPermission(tokens, index) && tokens.type(index + 1) == STATE) {
      return true;
    }
    return tokens.isWord(index)
        && MODIFIERS.contains(tokens.text(index))
        && (isDeclarationKeyword(index + 1) || tokens.isWord(index + 1) || isAnnotation(index + 1));
  }

  private int modifierEnd(int index) {
    return tokens.type(index) == AT ? tokens.pathEnd(index + 1) : index + 1;
  }

  private boolean isDeclarationKeyword(int index) {
    int type = tokens.type(index);
    return type == VAL || type == VAR || type == METHOD || type == STATE;
  }

  /** The type of the first token after any modifiers. */
  private int keyword(int index, boolean isMember) {
    if (!tokens.isWord(index)) {
      return tokens.type(index);
    }
    int next = index + 1;
    return switch (tokens.text(index)) {
      case "typedef" -> tokens.type(next) == STATE ? TYPEDEF : NAME;
      case "stateval" -> tokens.isWord(next) && (isMember || definesState(next)) ? STATEVAL : NAME;
      case "take" -> declaresTaken(next, isMember) ? TAKE : NAME;
      case "remove" -> isMember && namesMember(next) ? REMOVE : NAME;
      case "rename" -> isMember && namesMember(next) ? RENAME : NAME;
      case "alias" -> isMember && namesMember(next) ? ALIAS : NAME;
      case "access" -> isMember && namesMember(next) ? ACCESS : NAME;
      default -> NAME;
    };
  }

  private boolean definesState(int name) {
    int next = name + 1;
    int type = tokens.type(next);
    return tokens.isSymbol(next, "=")
        || tokens.isSymbol(next, "<")
        || type == LBRACE
        || type == CASE
        || type == SEMI;
  }

  private boolean declaresTaken(int from, boolean isMember) {
    int name = from;
    if (!isVariableName(from)) {
      TypeScan scan = TypeScan.beforeName(tokens, from, this::isVariableName);
      if (!scan.type()) {
        return false;
      }
      name = scan.end();
    }
    return tokens.isWord(name) && (isMember || Operators.at(tokens, name + 1).equals("="));
  }

  private boolean namesMember(int index) {
    return tokens.isWord(index)
        || (tokens.type(index) == SYMBOL && !Operators.at(tokens, index).equals("="));
  }

  /** What follows {@code val}: a type, if there is one, and the name. */
  int variable(int from) {
    return tokens.pathEnd(typeBefore(from, this::isVariableName));
  }

  /** What follows {@code method}, up to the body. */
  int method(int from) {
    int name = typeBefore(from, this::isMethodName);
    int end = methodNameEnd(name);
    markIfOperator(operatorStart(name));
    return signature(end);
  }

  /** What follows {@code fn}, up to the arrow. */
  int function(int from) {
    int end = signature(from);
    if (!tokens.isSymbol(end, ":")) {
      return end;
    }
    tokens.mark(end, COLON);
    TypeScan result = TypeScan.required(tokens, end + 1);
    result.type();
    return result.commit();
  }

  /** The name and type parameters of a state. */
  int state(int from) {
    return tokens.isWord(from) ? typeParameters(from + 1) : from;
  }

  /** What follows {@code remove}, {@code rename}, {@code alias} or {@code access}. */
  int traitOperation(int from) {
    int end = memberName(from);
    if (!tokens.isWord(end, "as")) {
      return end;
    }
    tokens.mark(end, AS);
    return memberName(end + 1);
  }

  /** A word, or an operator that names a method. */
  int memberName(int from) {
    return tokens.isWord(from) ? from + 1 : markIfOperator(from);
  }

  private int markIfOperator(int from) {
    int end = tokens.runEnd(from);
    if (end > from && !Operators.isReserved(tokens.text(from, end))) {
      tokens.mark(from, end, NAME);
    }
    return end;
  }

  private int typeBefore(int from, IntPredicate isName) {
    if (isName.test(from)) {
      return from;
    }
    TypeScan scan = TypeScan.beforeName(tokens, from, isName);
    scan.type();
    return scan.commit();
  }

  private int typeParameters(int from) {
    TypeScan scan = TypeScan.required(tokens, from);
    scan.typeParameters();
    return scan.commit();
  }

  private int signature(int from) {
    int open = typeParameters(from);
    if (tokens.type(open) != LPAREN) {
      return open;
    }
    int separator = open;
    do {
      separator = parameter(separator + 1);
    } while (tokens.type(separator) == COMMA);

    int end = tokens.after(open);
    if (tokens.type(end) != LBRACKET) {
      return end;
    }
    TypeScan scan = TypeScan.required(tokens, end);
    scan.environment();
    scan.commit();
    return tokens.after(end);
  }

  private int parameter(int from) {
    int name = from;
    if (!isVariableName(from)) {
      TypeScan scan = TypeScan.beforeName(tokens, from, this::isVariableName);
      scan.change();
      name = scan.commit();
    }
    return tokens.isWord(name) ? name + 1 : name;
  }

  /** A word is the declared name if what follows it could not go on with a type. */
  private boolean isVariableName(int index) {
    int next = tokens.pathEnd(index);
    if (next == index || TypeScan.startsArrow(tokens, index)) {
      return false;
    }
    if (tokens.isWord(next)) {
      return tokens.startsLine(next) && startsAnotherItem(next);
    }
    return tokens.type(next) != WITH
        && !tokens.isSymbol(next, ">>")
        && (!tokens.isSymbol(next, "<") || tokens.isSymbol(next, "<-"))
        && !permitsUnnamedShape(index);
  }

  /** Tells a forgotten {@code ;} from a name on the line below its type. */
  private boolean startsAnotherItem(int index) {
    return isModifier(index) || tokens.type(index + 1) == LPAREN;
  }

  private boolean permitsUnnamedShape(int index) {
    return TypeScan.isPermission(tokens, index)
        && (tokens.isSymbol(index + 1, "?")
            || tokens.type(index + 1) == LBRACE
            || TypeScan.startsArrow(tokens, index + 1));
  }

  /** A word or an operator is a method's name if the parameters follow it. */
  private boolean isMethodName(int index) {
    int next = methodNameEnd(index);
    if (next == index) {
      return false;
    }
    if (tokens.isSymbol(next, "<")) {
      TypeScan scan = TypeScan.required(tokens, next);
      if (!scan.typeParameters()) {
        return tokens.isWord(next + 1, "type");
      }
      next = scan.end();
    }
    return switch (tokens.type(next)) {
      case LPAREN -> !TypeScan.startsArrow(tokens, next) || !beginsArrowType(index);
      // The parameters have been forgotten, and the parser will say so.
      case LBRACE, SEMI -> tokens.isWord(index) && !permitsUnnamedShape(index);
      default -> false;
    };
  }

  private boolean beginsArrowType(int index) {
    return TypeScan.isPermission(tokens, index)
        || tokens.isWord(index, "callonce")
        || tokens.isSymbol(tokens.pathEnd(index), "<");
  }

  private int methodNameEnd(int from) {
    int operator = operatorStart(from);
    return tokens.type(operator) == SYMBOL ? tokens.runEnd(operator) : tokens.pathEnd(from);
  }

  /** Where the operator would be in a name such as {@code +} or {@code P.+}. */
  private int operatorStart(int name) {
    int end = tokens.pathEnd(name);
    return end > name && tokens.type(end) == DOT ? end + 1 : name;
  }
}
