package plaid.compiler.parse;

import static plaid.compiler.parse.antlr.PlaidLexer.ARROW;
import static plaid.compiler.parse.antlr.PlaidLexer.BECOMES;
import static plaid.compiler.parse.antlr.PlaidLexer.CALLONCE;
import static plaid.compiler.parse.antlr.PlaidLexer.CASE;
import static plaid.compiler.parse.antlr.PlaidLexer.COMMA;
import static plaid.compiler.parse.antlr.PlaidLexer.DOT;
import static plaid.compiler.parse.antlr.PlaidLexer.LANGLE;
import static plaid.compiler.parse.antlr.PlaidLexer.LBRACE;
import static plaid.compiler.parse.antlr.PlaidLexer.LBRACKET;
import static plaid.compiler.parse.antlr.PlaidLexer.LPAREN;
import static plaid.compiler.parse.antlr.PlaidLexer.MEMBERS;
import static plaid.compiler.parse.antlr.PlaidLexer.NAME;
import static plaid.compiler.parse.antlr.PlaidLexer.OF;
import static plaid.compiler.parse.antlr.PlaidLexer.OPTIONAL;
import static plaid.compiler.parse.antlr.PlaidLexer.PERMISSION;
import static plaid.compiler.parse.antlr.PlaidLexer.QUALIFIER;
import static plaid.compiler.parse.antlr.PlaidLexer.RANGLE;
import static plaid.compiler.parse.antlr.PlaidLexer.RBRACKET;
import static plaid.compiler.parse.antlr.PlaidLexer.RPAREN;
import static plaid.compiler.parse.antlr.PlaidLexer.THIS;
import static plaid.compiler.parse.antlr.PlaidLexer.TYPE_NAME;
import static plaid.compiler.parse.antlr.PlaidLexer.TYPE_WITH;
import static plaid.compiler.parse.antlr.PlaidLexer.WITH;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;

/**
 * One attempt to read type syntax. It notes the token types that it would assign, and assigns them
 * only on {@link #commit}, so the caller can first look at what follows.
 *
 * <p>Each reading method says whether it succeeded. Where a type is required, a failed attempt is
 * committed too, and the parser then stops at the very token where this scan did.
 */
final class TypeScan {
  private static final Set<String> PERMISSIONS =
      Set.of("unique", "immutable", "shared", "full", "pure", "none");

  private record Mark(int from, int to, int type) {}

  private final Tokens tokens;
  private final boolean required;
  private final IntPredicate isDeclaredName;
  private final List<Mark> marks = new ArrayList<>();
  private int at;
  private int depth;
  private boolean tooDeep;

  private TypeScan(Tokens tokens, int from, boolean required, IntPredicate isDeclaredName) {
    this.tokens = tokens;
    this.at = from;
    this.required = required;
    this.isDeclaredName = isDeclaredName;
  }

  /** For text that may as well be an expression. */
  static TypeScan tentative(Tokens tokens, int from) {
    return new TypeScan(tokens, from, false, index -> false);
  }

  /** For text that can only be a type. */
  static TypeScan required(Tokens tokens, int from) {
    return new TypeScan(tokens, from, true, index -> false);
  }

  /** For a type that must leave a name unread: in {@code val shared x}, x is no shape. */
  static TypeScan beforeName(Tokens tokens, int from, IntPredicate isDeclaredName) {
    return new TypeScan(tokens, from, true, isDeclaredName);
  }

  /** Whether a function type starts at an index. */
  static boolean startsArrow(Tokens tokens, int index) {
    int open = tokens.isWord(index, "callonce") ? index + 1 : index;
    if (tokens.type(open) != LPAREN) {
      return false;
    }
    int next = tokens.after(open);
    return tokens.isSymbol(tokens.type(next) == LBRACKET ? tokens.after(next) : next, "->");
  }

  /** Whether a permission word stands at an index. */
  static boolean isPermission(Tokens tokens, int index) {
    return tokens.isWord(index)
        && (PERMISSIONS.contains(tokens.text(index)) || tokens.isWord(index, "local"));
  }

  /** The index of the first token that was not read. */
  int end() {
    return at;
  }

  /** Assigns the token types, and returns {@link #end}. */
  int commit() {
    if (tooDeep) {
      throw Limit.TYPE_NESTING.exceededAt(tokens.get(at).span());
    }
    for (Mark mark : marks) {
      tokens.mark(mark.from(), mark.to(), mark.type());
    }
    return at;
  }

  boolean type() {
    if (!Limit.TYPE_NESTING.allows(depth + 1)) {
      tooDeep = true;
      return false;
    }
    depth++;
    permission();
    boolean read = startsArrow(tokens, at) ? arrow() : reference();
    depth--;
    return read;
  }

  boolean change() {
    return type() && (!symbol(">>", BECOMES) || type());
  }

  boolean environment() {
    return entries(LBRACKET, RBRACKET);
  }

  boolean typeArguments() {
    return symbol("<", LANGLE) && commaSeparated(this::type) && symbol(">", RANGLE);
  }

  boolean typeParameters() {
    return symbol("<", LANGLE) && commaSeparated(this::typeParameter) && symbol(">", RANGLE);
  }

  private boolean typeParameter() {
    while ((tokens.isWord(at, "type") || isPermission(tokens, at)) && tokens.isWord(at + 1)) {
      take(1, QUALIFIER);
    }
    return skip(NAME) && (!skip(CASE) || (skip(OF) && type()));
  }

  private void permission() {
    if (tokens.isWord(at, "local") && startsShape(at + 1)) {
      take(1, PERMISSION);
    }
    if (tokens.isWord(at, "shared")
        && tokens.isSymbol(at + 1, "<")
        && tokens.isWord(at + 2)
        && tokens.isSymbol(at + 3, ">")
        && startsShape(at + 4)) {
      take(1, PERMISSION);
      take(1, LANGLE);
      take(1, TYPE_NAME);
      take(1, RANGLE);
    } else if (tokens.isWord(at) && PERMISSIONS.contains(tokens.text(at)) && startsShape(at + 1)) {
      take(1, PERMISSION);
    }
  }

  private boolean startsShape(int index) {
    return (tokens.isWord(index)
            || tokens.isSymbol(index, "?")
            || tokens.type(index) == LBRACE
            || startsArrow(tokens, index))
        && !(depth == 1 && isDeclaredName.test(index));
  }

  private boolean arrow() {
    if (tokens.isWord(at)) {
      take(1, CALLONCE);
    }
    if (!entries(LPAREN, RPAREN)
        || (tokens.type(at) == LBRACKET && !environment())
        || !symbol("->", ARROW)) {
      return false;
    }
    return type();
  }

  private boolean entries(int opener, int closer) {
    return skip(opener) && (skip(closer) || (commaSeparated(this::entry) && skip(closer)));
  }

  private boolean entry() {
    if (skip(THIS)) {
      return true;
    }
    if (!change()) {
      return false;
    }
    if (tokens.isWord(at) || tokens.type(at) == THIS) {
      at++;
    }
    return true;
  }

  private boolean reference() {
    symbol("?", OPTIONAL);
    while (shape()) {
      if (tokens.type(at) != WITH) {
        return true;
      }
      take(1, TYPE_WITH);
    }
    return false;
  }

  private boolean shape() {
    if (tokens.type(at) == LBRACE) {
      marks.add(new Mark(at, at + 1, MEMBERS));
      at = tokens.after(at);
      return true;
    }
    do {
      if (!tokens.isWord(at)) {
        return false;
      }
      take(1, TYPE_NAME);
    } while (skip(DOT));
    return !tokens.isSymbol(at, "<") || argumentsOfShape();
  }

  /**
   * The {@code <} may be an operator: {@code method Boolean < (other)}, {@code n as Integer < 3}.
   */
  private boolean argumentsOfShape() {
    int start = at;
    int marked = marks.size();
    if ((required || tokens.touchesPrevious(at)) && typeArguments()) {
      return true;
    }
    if (tooDeep || (required && tokens.isWord(start + 1))) {
      return false;
    }
    at = start;
    marks.subList(marked, marks.size()).clear();
    return true;
  }

  private boolean commaSeparated(BooleanSupplier element) {
    while (element.getAsBoolean()) {
      if (!skip(COMMA)) {
        return true;
      }
    }
    return false;
  }

  private boolean symbol(String symbols, int type) {
    boolean present = tokens.isSymbol(at, symbols);
    if (present) {
      take(symbols.length(), type);
    }
    return present;
  }

  private boolean skip(int type) {
    boolean present = tokens.type(at) == type;
    if (present) {
      at++;
    }
    return present;
  }

  private void take(int count, int type) {
    marks.add(new Mark(at, at + count, type));
    at += count;
  }
}
