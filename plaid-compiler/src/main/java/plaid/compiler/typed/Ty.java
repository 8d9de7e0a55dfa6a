package plaid.compiler.typed;

import java.util.List;
import org.jspecify.annotations.Nullable;
import plaid.compiler.syntax.Type.Permission;

/** What is known of a value, at one point of a method. */
sealed interface Ty {
  /** Whether only one reference to the value may be in use. */
  default boolean isLinear() {
    return (this instanceof Ref ref && ref.isUnique()) || (this instanceof Fn fn && fn.once());
  }

  /** Whether every use of the value is let through. */
  default boolean isUnchecked() {
    return this == Special.DYN || this == Special.BROKEN || this == Special.NEVER;
  }

  /** The types that describe no value in particular. */
  enum Special implements Ty {
    DYN,
    /** An error has been reported, and no other should follow from it. */
    BROKEN,
    /** The expression does not return. */
    NEVER,
    /** A result that must not be used: at run time it may be an alias of anything. */
    VOID
  }

  /** A built-in value. It never changes, so permissions do not matter. */
  enum Basic implements Ty {
    INTEGER("Integer"),
    RATIONAL("Rational"),
    FLOAT("Float64"),
    NUMBER("Number"),
    STRING("String"),
    BOOLEAN("Boolean"),
    UNIT("Unit");

    final String title;

    Basic(String title) {
      this.title = title;
    }

    boolean isNumber() {
      return compareTo(NUMBER) <= 0;
    }
  }

  /** Whether a reference that is not unique may be kept. */
  enum Loan {
    OWNED,
    /** It comes from {@code this}, in a method that is not yet known to keep its receiver. */
    RECEIVER,
    LOCAL
  }

  /** A reference to an object. */
  record Ref(Permission permission, View view, Loan loan) implements Ty {
    /** The type of what has no annotation: any value, of which nothing is known. */
    static final Ref ANY = new Ref(Permission.PURE, View.EMPTY, Loan.OWNED);

    boolean isUnique() {
      return permission == Permission.UNIQUE;
    }

    Ref with(View newView) {
      return new Ref(permission, newView, loan);
    }

    Ref with(Permission newPermission) {
      return new Ref(newPermission, view, loan);
    }

    Ref with(Loan newLoan) {
      return new Ref(permission, view, newLoan);
    }
  }

  /** A function; a block, which ignores its arguments, has no list of parameters. */
  record Fn(boolean once, @Nullable List<Passing> parameters, Ty result) implements Ty {}

  /** A reference that can no longer be used, and the end of a sentence that says why. */
  record Gone(String why) implements Ty {}

  /**
   * What a call needs of an argument, and what it leaves.
   *
   * @param effect how much of a unique argument's state the call may change
   */
  record Passing(Ty before, Ty after, Effect effect) {}

  /** How far a call may change an object. */
  enum Effect {
    KEEPS,
    /** Only the dimensions that the signature names. */
    CHANGES,
    REPLACES
  }
}
