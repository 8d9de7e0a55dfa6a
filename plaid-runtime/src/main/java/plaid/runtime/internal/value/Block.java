package plaid.runtime.internal.value;

/** A block passed as an argument: a function that ignores its arguments. */
public abstract class Block extends Function {
  @Override
  public final int arity() {
    return ANY_ARITY;
  }

  @Override
  public final String signature() {
    return "{ ... }";
  }

  @Override
  public abstract Object call0(Object self);

  @Override
  protected final Object adapt(Object self, Object[] arguments) {
    return call0(self);
  }
}
