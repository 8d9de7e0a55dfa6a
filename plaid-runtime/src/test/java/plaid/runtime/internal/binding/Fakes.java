package plaid.runtime.internal.binding;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import plaid.runtime.internal.value.Block;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.Lambda;

/** Stands in for generated code: call sites and functions. */
final class Fakes {
  interface Body {
    Object run(Object[] arguments) throws Exception;
  }

  private Fakes() {}

  static Code site(Object receiver, String name, Class<?>... hints) {
    return Objects.requireNonNull(JavaMembers.method(receiver, name, Arrays.asList(hints)), name);
  }

  /** Calls from a new site. A Java {@code int} is written for a Plaid Integer. */
  static Object call(Object receiver, String name, Object... arguments) {
    return site(receiver, name).apply(receiver, plaid(arguments));
  }

  static Object callAs(Class<?> hint, Object receiver, String name, Object argument) {
    return site(receiver, name, hint).call1(receiver, JavaValues.toPlaid(argument));
  }

  static Object read(Object receiver, String name) {
    return Objects.requireNonNull(JavaMembers.reader(receiver, name), name).read(receiver);
  }

  static BigInteger big() {
    return BigInteger.TEN.pow(20);
  }

  static Object[] plaid(Object... values) {
    return Arrays.stream(values).map(JavaValues::toPlaid).toArray();
  }

  static Function fn(int arity, Body body) {
    return new Lambda() {
      @Override
      public int arity() {
        return arity;
      }

      @Override
      public String signature() {
        return "fn";
      }

      @Override
      protected Object adapt(Object self, Object[] arguments) {
        return arguments.length == arity ? run(body, arguments) : super.adapt(self, arguments);
      }
    };
  }

  static Function block(Body body) {
    return new Block() {
      @Override
      public Object call0(Object self) {
        return run(body, new Object[0]);
      }
    };
  }

  private static Object run(Body body, Object[] arguments) {
    try {
      return body.run(arguments);
    } catch (Exception e) {
      throw Exceptions.rethrow(e);
    }
  }
}
