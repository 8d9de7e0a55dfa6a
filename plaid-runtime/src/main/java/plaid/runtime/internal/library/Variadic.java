package plaid.runtime.internal.library;

import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.NativeFunction;

/** A function of any number of arguments, which Plaid cannot declare. */
public final class Variadic extends Function {
  /**
   * {@code variadic(name, fn (arguments) => ...)} hands the arguments over as a {@link Storage}.
   */
  public static final Function MAKE =
      new NativeFunction("variadic(name, body)", 2) {
        @Override
        public Object call2(Object self, Object name, Object body) {
          return new Variadic((String) name, (Function) body);
        }
      };

  private final String name;
  private final Function body;

  private Variadic(String name, Function body) {
    this.name = name;
    this.body = body;
  }

  @Override
  public int arity() {
    return ANY_ARITY;
  }

  @Override
  public String signature() {
    return name + "(...)";
  }

  @Override
  protected Object adapt(Object self, Object[] arguments) {
    return body.call1(self, Storage.of(arguments.clone()));
  }
}
