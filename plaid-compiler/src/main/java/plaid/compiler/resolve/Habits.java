package plaid.compiler.resolve;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Expr;
import plaid.runtime.internal.description.PackageDescription.Kind;

/** Recognises Java's ways in code that parses as Plaid, and shows the Plaid way. */
final class Habits {
  private static final Map<String, String> WORDS =
      Map.of(
          "null", "Plaid has no null; use unit, or an Option such as NONE",
          "return", "Plaid has no return; a method yields the value of its last statement",
          "break", "Plaid has no break; put the reason to stop in the loop's condition",
          "continue", "Plaid has no continue; put the rest of the loop's body in an if",
          "super", "Plaid has no super; give the inherited method another name with rename",
          "else", "else must come directly after the } of an if; remove the ; before it",
          "do", "Plaid has no do ... while; write while { ...; condition } { }",
          "switch", "write match (value) { case State { ... } default { ... } }",
          "println", "did you mean printLine?");
  private static final Map<String, String> CONVERSIONS =
      Map.of(
          "int", "asInteger()",
          "long", "asInteger()",
          "float", "asFloat64()",
          "double", "asFloat64()");
  private static final Set<String> TESTS = Set.of("<", "<=", ">", ">=", "==", "!=", "&&", "||");

  private Habits() {}

  /** The hint for a word of Java's that is an unknown name here. */
  static Optional<String> ofWord(String name) {
    return Optional.ofNullable(WORDS.get(name));
  }

  /** {@code new C(...)}, {@code S(...)} and {@code while (...)}. */
  static Optional<Diagnostic> ofCall(Expr.Call call, @Nullable Binding binding) {
    Expr callee = call.callee();
    String name = callee.span().text();
    if (binding instanceof Binding.JavaType) {
      return Optional.of(
          Diagnostic.error(callee.span(), name + " is a Java class, and cannot be called")
              .withHint("make an instance with " + name + ".new(...), without new in front"));
    } else if (binding instanceof Binding.Global global
        && global.declaration().kind() == Kind.STATE) {
      return Optional.of(
          Diagnostic.error(callee.span(), name + " is a state, and has no constructor to call")
              .withHint(
                  "write new " + name + ", or new " + name + " { field = value; } to set fields"));
    } else if (Resolution.libraryName(binding).equals("while")
        && call.arguments().size() == 1
        && isPlainValue(call.arguments().get(0))) {
      return Optional.of(
          Diagnostic.error(
                  call.arguments().get(0).span(),
                  "the condition of while must be a block, since it is evaluated again each time")
              .withHint("write while { condition } { ... }, with braces"));
    }
    return Optional.empty();
  }

  /** Whether an expression plainly yields something other than a function. */
  private static boolean isPlainValue(Expr expression) {
    return expression instanceof Expr.Prefix
        || expression instanceof Expr.Literal
        || (expression instanceof Expr.Infix infix && TESTS.contains(infix.operator().text()))
        || expression.span().text().equals("true");
  }

  /**
   * {@code for (x in xs) { ... }}, {@code x -> x + 1} and {@code if (c) f(x)}, none of which can be
   * resolved any further.
   *
   * @param libraryName the name of the library function that an expression is, or else empty
   */
  static Optional<Diagnostic> ofShape(
      Expr expression, Scope scope, Function<Expr, String> libraryName) {
    if (expression instanceof Expr.Call withBlock
        && withBlock.callee() instanceof Expr.Call head
        && head.arguments().size() == 1
        && head.arguments().get(0) instanceof Expr.Infix
        && libraryName.apply(head.callee()).equals("for")) {
      return Optional.of(
          Diagnostic.error(
                  head.span(), "Plaid's 'for' takes a range or a collection, and a function")
              .withHint("write for (elements, fn (element) => { ... })"));
    }
    if (!(expression instanceof Expr.Infix infix)) {
      return Optional.empty();
    }
    String operator = infix.operator().text();
    if (operator.equals("->") && isUnknown(infix.left(), scope)) {
      return Optional.of(
          Diagnostic.error(infix.operator().span(), "a function is written with fn and =>")
              .withHint("write fn (x) => x + 1"));
    } else if (Character.isJavaIdentifierStart(operator.codePointAt(0))
        && infix.left() instanceof Expr.Call head
        && libraryName.apply(head.callee()).equals("if")) {
      return Optional.of(
          Diagnostic.error(infix.operator().span(), "the body of 'if' needs braces")
              .withHint("write if (condition) { ... } else { ... }"));
    }
    return Optional.empty();
  }

  private static boolean isUnknown(Expr parameters, Scope scope) {
    return parameters instanceof Expr.Tuple tuple
        ? tuple.elements().stream().allMatch(element -> isUnknown(element, scope))
        : parameters instanceof Expr.Identifier id
            && scope.lookUp(id.name().text()) == null
            && scope.lastResort(id.name().text()) == null;
  }

  /** Holds unless the program declares a method of this name. */
  static Diagnostic ofInstanceOf(Expr.Infix infix) {
    return Diagnostic.error(infix.operator().span(), "Plaid has no 'instanceof'")
        .withHint("write match (value) { case State { ... } default { ... } }");
  }

  /** {@code (double) n}, which does nothing. */
  static Optional<Diagnostic> ofCast(Expr.Cast cast) {
    Span type = cast.type().span();
    return Optional.ofNullable(CONVERSIONS.get(type.text()))
        .filter(method -> cast.isPrefix())
        .map(
            method ->
                Diagnostic.warning(type, "a cast does not convert a number")
                    .withHint("to convert one, call its " + method));
  }
}
