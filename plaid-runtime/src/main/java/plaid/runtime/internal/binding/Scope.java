package plaid.runtime.internal.binding;

/** Which of a class's members a receiver reaches. */
enum Scope {
  STATIC,
  INSTANCE,
  BOTH;

  boolean includes(boolean isStatic) {
    return this == BOTH || (this == STATIC) == isStatic;
  }
}
