package plaid.runtime.internal.value;

/** A method that the runtime writes in Java. A subclass overrides the call method of its arity. */
public abstract class NativeMethod extends Code {
  private final String signature;
  private final int arity;

  protected NativeMethod(String signature, int arity) {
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
