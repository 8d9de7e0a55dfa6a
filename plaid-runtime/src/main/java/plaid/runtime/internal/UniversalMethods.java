package plaid.runtime.internal;

import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.binding.JavaValues;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.NativeMethod;
import plaid.runtime.internal.value.Numbers;
import plaid.runtime.internal.value.Text;

/** The methods that every value has, unless it defines them itself. */
final class UniversalMethods {
  private UniversalMethods() {}

  static @Nullable Code named(String name) {
    return switch (name) {
      case "toString", "hashCode" -> new Universal(name, 0);
      case "equals", "asInstanceOf" -> new Universal(name, 1);
      default -> null;
    };
  }

  private static final class Universal extends NativeMethod {
    private final String name;

    Universal(String name, int arity) {
      super(name.concat(arity == 0 ? "()" : "(other)"), arity);
      this.name = name;
    }

    @Override
    public Object call0(Object self) {
      return switch (name) {
        case "toString" -> Text.of(self);
        case "hashCode" -> (long) (Numbers.isNumber(self) ? Numbers.hash(self) : self.hashCode());
        default -> super.call0(self);
      };
    }

    @Override
    public Object call1(Object self, Object other) {
      return switch (name) {
        case "equals" -> Ops.isEqual(self, other);
        case "asInstanceOf" -> JavaValues.asInstanceOf(self, other);
        default -> super.call1(self, other);
      };
    }
  }
}
