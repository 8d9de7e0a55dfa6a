package plaid.runtime.internal.oracle;

import plaid.runtime.internal.oracle.Syntax.Kind;

/** A member in the model, with its value in it. */
final class Slot implements Piece {
  final boolean concrete;
  String name;
  Kind kind;
  boolean override;

  /** A field's value or a method's result; null if it is abstract and has not been assigned. */
  String value;

  /** Whether a specialisation set it, so that it takes effect in a kept state. */
  boolean set;

  /** If that specialisation follows a {@code case of}, the tag of the declaring state. */
  String onEntering;

  Slot(String name, Kind kind, boolean concrete, boolean override, String value) {
    this.name = name;
    this.kind = kind;
    this.concrete = concrete;
    this.override = override;
    this.value = value;
  }

  /** A replacement needs neither {@code override} nor {@code val} or {@code var} again. */
  void inherit(Slot replaced) {
    override |= replaced.override;
    if (kind == Kind.FIELD && replaced.kind != Kind.METHOD) {
      kind = replaced.kind;
    }
  }

  /** The copy does not remember that a specialisation set it. */
  @Override
  public Slot copy() {
    return new Slot(name, kind, concrete, override, value);
  }
}
