package plaid.runtime.internal.library;

import plaid.runtime.ArgumentException;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.NativeFunction;

/** One name for two functions that differ in their parameter counts, which Plaid cannot declare. */
public final class Overload extends Function {
  /** {@code overload(name, shorter, longer)} joins two functions. */
  public static final Function MAKE =
      new NativeFunction("overload(name, shorter, longer)", 3) {
        @Override
        public Object call3(Object self, Object name, Object shorter, Object longer) {
          return new Overload((String) name, (Function) shorter, (Function) longer);
        }
      };

  private final String name;
  private final Function shorter;
  private final Function longer;

  private Overload(String name, Function shorter, Function longer) {
    this.name = name;
    this.shorter = shorter;
    this.longer = longer;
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
    if (arguments.length == shorter.arity()) {
      return shorter.apply(self, arguments);
    } else if (arguments.length == longer.arity()) {
      return longer.apply(self, arguments);
    }
    String wanted = shorter.arity() + " or " + longer.arity() + " arguments";
    throw new ArgumentException(name + " takes " + wanted + ", but was given " + arguments.length);
  }
}
