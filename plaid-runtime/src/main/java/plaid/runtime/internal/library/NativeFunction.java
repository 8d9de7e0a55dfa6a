package plaid.runtime.internal.library;

import plaid.runtime.internal.value.Lambda;

/** A library function written in Java. A subclass overrides the call method of its arity. */
abstract class NativeFunction extends Lambda {
  private final String signature;
  private final int arity;

  NativeFunction(String signature, int arity) {
    this.signature = signature;
    this.arity = arity;
  }

  @Override
  public final int arity() {
    return arity;
  }

  @Override
  public final String signature() {
    return signature;
  }
}
