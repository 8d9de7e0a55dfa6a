package plaid.runtime.internal.value;

import org.jspecify.annotations.Nullable;

/** A function written with {@code fn}. With one parameter, it may be called with nothing. */
public abstract class Lambda extends Function {
  /** What it yields, if it has one parameter and its body is a literal; else null. */
  public @Nullable Object constantResult() {
    return null;
  }

  @Override
  public Object call0(Object self) {
    return arity() == 1 ? call1(self, Unit.VALUE) : super.call0(self);
  }
}
