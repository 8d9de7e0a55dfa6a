package plaid.compiler.syntax;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What stands at the top level of a file, or between the braces of a state. */
public sealed interface Declaration {
  /** The name that is declared, or that a trait operation acts on. */
  Name name();

  /** The words before a declaration; a trait operation has none. */
  static Set<Modifier> modifiersOf(Declaration declaration) {
    if (declaration instanceof Field field) {
      return field.modifiers();
    } else if (declaration instanceof Method method) {
      return method.modifiers();
    }
    return declaration instanceof State state ? state.modifiers() : Set.of();
  }

  /** The name that a member has after this declaration. */
  static Name newNameOf(Declaration declaration) {
    if (declaration instanceof Rename rename) {
      return rename.newName();
    }
    return declaration instanceof Alias alias ? alias.newName() : declaration.name();
  }

  /** The state that a field or a method is aimed at, if any. */
  static @Nullable Expr ownerOf(Declaration declaration) {
    if (declaration instanceof Field field) {
      return field.owner();
    }
    return declaration instanceof Method method ? method.owner() : null;
  }

  /** A word before a declaration. {@code overrides} is {@link #OVERRIDE}. */
  enum Modifier {
    OVERRIDE,
    REQUIRES,
    PRIVATE,
    SYNCHRONIZED,
    IMMUTABLE
  }

  /** The word that introduces a field. {@code take} is {@link #VAL}. */
  enum Specifier {
    VAL,
    VAR,
    NONE
  }

  /**
   * A field or a local. {@code val a, b;} is two of these.
   *
   * @param owner the {@code P} of {@code val P.f = e}
   * @param initializer null if the field is abstract
   */
  record Field(
      Set<Modifier> modifiers,
      Specifier specifier,
      @Nullable Type type,
      @Nullable Expr owner,
      Name name,
      @Nullable Expr initializer)
      implements Declaration {}

  /**
   * A method.
   *
   * @param owner the {@code P} of {@code method P.m()}
   * @param body null if the method is abstract
   */
  record Method(
      Set<Modifier> modifiers,
      @Nullable Expr owner,
      Name name,
      Signature signature,
      Expr.@Nullable Block body)
      implements Declaration {}

  /**
   * A {@code state}, or a {@code stateval} or {@code typedef state}.
   *
   * @param tagged whether it was written with a plain {@code state}
   * @param parent what follows {@code case of}; a specialisation only in {@code case of P { } = S}
   * @param body the braces, or what follows {@code =}; null in {@code state S;}
   */
  record State(
      Set<Modifier> modifiers,
      boolean tagged,
      Name name,
      List<Signature.TypeParameter> typeParameters,
      @Nullable StateExpr parent,
      @Nullable StateExpr body)
      implements Declaration {}

  /** {@code remove name;} */
  record Remove(Name name) implements Declaration {}

  /** {@code rename name as newName;} */
  record Rename(Name name, Name newName) implements Declaration {}

  /** {@code alias name as newName;} */
  record Alias(Name name, Name newName) implements Declaration {}

  /** {@code access name as newName;} */
  record Access(Name name, Name newName) implements Declaration {}
}
