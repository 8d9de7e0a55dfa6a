package plaid.runtime.internal.value;

/** A function written with {@code fn}. With one parameter, it may be called with nothing. */
public abstract class Lambda extends Function {
  @Override
  public Object call0(Object self) {
    return arity() == 1 ? call1(self, Unit.VALUE) : super.call0(self);
  }
}
