package plaid.runtime.internal.value;

/** The value of {@code o.m}: a function that looks {@code m} up in {@code o} each time it runs. */
public abstract class BoundMethod extends Function {
  private final Object receiver;
  private final String name;
  private final int arity;

  protected BoundMethod(Object receiver, String name, int arity) {
    this.receiver = receiver;
    this.name = name;
    this.arity = arity;
  }

  /** Finds the code that a call runs now. */
  protected abstract Code find(Object receiver);

  @Override
  public final int arity() {
    return arity;
  }

  @Override
  public final String signature() {
    return "method " + name;
  }

  @Override
  protected final Object adapt(Object self, Object[] arguments) {
    return find(receiver).apply(receiver, arguments);
  }
}
