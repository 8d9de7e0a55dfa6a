package plaid.runtime.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static plaid.runtime.internal.binding.Fakes.block;
import static plaid.runtime.internal.binding.Fakes.fn;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.Unit;

/** An adapter must do just what a proxy does. */
class AdapterTest {
  private static final List<Class<?>> INTERFACES =
      List.of(
          Runnable.class,
          Supplier.class,
          java.util.function.Function.class,
          BiFunction.class,
          UnaryOperator.class,
          BinaryOperator.class,
          Consumer.class,
          BiConsumer.class,
          Predicate.class,
          Comparator.class);

  @Test
  void argumentsResultsAndErrorsAreThoseOfAProxy() throws IllegalAccessException {
    List<Object> endings =
        List.of(
            1L,
            1L << 40,
            true,
            "a",
            Unit.VALUE,
            new IOException("checked"),
            new IllegalStateException("unchecked"),
            new AssertionError("error"));
    for (Class<?> type : INTERFACES) {
      Method method = Interfaces.functionalMethod(type);
      for (Object ending : endings) {
        List<List<Object>> received = new ArrayList<>();
        Function function =
            fn(
                method.getParameterCount(),
                a -> {
                  received.add(List.of(a));
                  if (ending instanceof Throwable thrown) {
                    throw Exceptions.rethrow(thrown);
                  }
                  return ending;
                });
        Object adapter = JavaValues.toJava(function, type);
        Object proxy = Proxy.newProxyInstance(null, new Class<?>[] {type}, new Callback(function));
        assertThat(adapter).isInstanceOf(Adapter.class).isEqualTo(proxy).hasSameHashCodeAs(proxy);
        assertThat(outcome(method, adapter)).isEqualTo(outcome(method, proxy));
        assertThat(received.get(0)).isEqualTo(received.get(1));
        assertThat(JavaValues.toPlaid(adapter)).isSameAs(function);
        assertThat(JavaMembers.functional(adapter)).isNotNull();
      }
    }
  }

  private static Object outcome(Method method, Object target) throws IllegalAccessException {
    try {
      return method.invoke(
          target, Arrays.copyOf(new Object[] {7, null}, method.getParameterCount()));
    } catch (InvocationTargetException e) {
      return e.getCause() + " from " + e.getCause().getCause();
    }
  }

  @Test
  void aFunctionKeepsTheOldestViewThatWillDo() {
    Function function = block(a -> 1L);
    Object operator = JavaValues.toJava(function, UnaryOperator.class);
    Object log = JavaValues.toJava(function, Fixtures.Log.class);
    assertThat(JavaValues.toJava(function, java.util.function.Function.class)).isSameAs(operator);
    assertThat(JavaValues.toJava(function, Fixtures.Log.class)).isSameAs(log);
  }
}
