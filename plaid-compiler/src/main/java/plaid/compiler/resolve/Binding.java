package plaid.compiler.resolve;

import org.jspecify.annotations.Nullable;
import plaid.compiler.load.JavaClass;
import plaid.compiler.load.TopLevel;
import plaid.compiler.syntax.Declaration;

/** What a bare name, a qualified name or {@code this} means. */
public sealed interface Binding {
  /** A local or a parameter. */
  record Local(Variable variable) implements Binding {}

  /** {@code this}. */
  record This(Receiver receiver) implements Binding {}

  /**
   * A member, to be looked up on the live object.
   *
   * @param state the nested state that it is declared as, if that is known
   */
  record Member(Receiver receiver, String name, @Nullable StateSymbol state) implements Binding {}

  /**
   * A field, as an initialiser in the same state sees it.
   *
   * @param user the field or nested state whose initialiser mentions it
   * @param field its declaration, if that is earlier in the same block
   * @param deferred whether the mention is in code that may run after the initialiser
   */
  record Mention(
      Declaration user,
      String name,
      @Nullable Declaration field,
      boolean deferred,
      @Nullable StateSymbol state)
      implements Binding {}

  /** A top-level declaration. */
  record Global(TopLevel declaration) implements Binding {}

  /** A Java class. */
  record JavaType(JavaClass type) implements Binding {}

  /** An imported static field or method. */
  record JavaStatic(JavaClass type, String name) implements Binding {}

  /** A package, or the start of a package's name. */
  record Namespace(String name) implements Binding {}

  /** The {@code freeze} of {@code freeze(e)}. */
  record Freeze() implements Binding {}

  /** Nothing, for a reason that has been reported. */
  record Erroneous() implements Binding {}
}
