package plaid.compiler.typed;

import org.jspecify.annotations.Nullable;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Type.Permission;

/** A field or a method, and what its place in a state expression says about it. */
final class Slot {
  final Declaration declaration;

  /** The member whose place it takes, and whose type it has if it states none. */
  @Nullable Slot replaced;

  /** What an object has whenever it has this member. */
  View company = View.EMPTY;

  /** The receiver of a method that does not annotate it. */
  View receiver = View.EMPTY;

  Permission permission = Permission.UNIQUE;

  /** The type of a field with no annotation, from its initialiser. */
  @Nullable Ty inferred;

  Slot(Declaration declaration) {
    this.declaration = declaration;
  }

  String name() {
    return declaration.name().text();
  }

  Span span() {
    return declaration.name().span();
  }

  boolean isField() {
    return declaration instanceof Declaration.Field;
  }

  boolean isOverride() {
    return Declaration.modifiersOf(declaration).contains(Declaration.Modifier.OVERRIDE);
  }

  boolean isAssignable() {
    return declaration instanceof Declaration.Field field
        && (field.specifier() == Declaration.Specifier.VAR
            || (field.specifier() == Declaration.Specifier.NONE
                && replaced != null
                && replaced.isAssignable()));
  }
}
