package plaid.runtime.internal.binding;

import org.jspecify.annotations.Nullable;
import plaid.runtime.ArgumentException;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.Reader;
import plaid.runtime.internal.value.Stateful;

/** {@code o.f(...)} where {@code f} is a Java field: it calls the function that the field holds. */
final class FieldCall extends Code {
  private record Callee(Class<?> type, Code code) {}

  private final String name;
  private final Reader reader;
  private volatile @Nullable Callee latest;

  FieldCall(JavaField field) {
    this.name = field.name();
    this.reader = field.reader();
  }

  @Override
  public int arity() {
    return ANY_ARITY;
  }

  @Override
  public String signature() {
    return name;
  }

  @Override
  protected Object adapt(Object self, Object[] arguments) {
    Object held = reader.read(self);
    return (held instanceof Function function ? function : codeFor(held)).apply(held, arguments);
  }

  private Code codeFor(Object held) {
    Callee callee = latest;
    if (callee != null && callee.type() == held.getClass()) {
      return callee.code();
    }
    Code code = held instanceof Stateful ? null : JavaMembers.functional(held);
    if (code == null) {
      throw new ArgumentException(
          name
              + " cannot be called: it is a field that holds "
              + Descriptions.of(held)
              + "\nto read it, leave out the parentheses");
    }
    latest = new Callee(held.getClass(), code);
    return code;
  }
}
