package plaid.runtime.internal.value;

/** A library function written in Java. A subclass overrides the call method of its arity. */
public abstract class NativeFunction extends Lambda {
  private final String signature;
  private final int arity;

  protected NativeFunction(String signature, int arity) {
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
