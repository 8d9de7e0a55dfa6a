package plaid.runtime.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static plaid.runtime.internal.binding.Fakes.call;
import static plaid.runtime.internal.binding.Fakes.fn;
import static plaid.runtime.internal.binding.Fakes.site;

import java.io.IOException;
import java.lang.reflect.Array;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.DelayQueue;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import plaid.runtime.ArgumentException;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Unit;

/** A direct call must do just what the general call does. */
class DirectCallTest {
  private static final List<Object> VALUES =
      List.of(
          0L,
          1L,
          2L,
          -1L,
          97L,
          300L,
          (long) Integer.MIN_VALUE,
          1L << 31,
          Long.MIN_VALUE,
          Long.MAX_VALUE,
          Fakes.big(),
          -0.0,
          2.5,
          Double.NaN,
          "",
          "a",
          "Z",
          "7",
          " ",
          "\u03bb",
          "an",
          "-12",
          true,
          Unit.VALUE,
          List.of(1),
          new FakeObject(),
          new FakeObject(Runnable.class),
          fn(1, a -> a[0]));

  private static final List<Object> ELEMENTS = List.of(1, "a", 2.5, 'Z', 1L << 31);

  public static final class Overloaded extends ArrayList<Object> {
    private static final long serialVersionUID = 1;

    public String add(String text) {
      return "overload " + text;
    }
  }

  @SuppressWarnings({"JdkObsolete", "UnnecessaryStringBuilder"}) // They are what is tested.
  private static List<Supplier<Object>> receivers() {
    List<Supplier<Object>> all =
        new ArrayList<>(
            List.of(
                () -> "banana",
                () -> new StringBuilder("banana"),
                () -> new ArrayList<>(ELEMENTS),
                () -> new LinkedList<>(ELEMENTS),
                () -> ELEMENTS,
                () -> new ArrayDeque<>(ELEMENTS),
                ArrayDeque::new,
                () -> new LinkedHashSet<>(ELEMENTS),
                () -> new PriorityQueue<>(List.of(2, 1)),
                () -> new LinkedHashMap<>(Map.of(1, 'a')),
                () -> new TreeMap<>(Map.of("a", 1)),
                () -> new AbstractMap.SimpleEntry<>(1, 'a'),
                ELEMENTS::iterator,
                () -> new Random(1)));
    for (Class<?> type :
        List.of(
            Math.class,
            Integer.class,
            Long.class,
            Double.class,
            Character.class,
            StringBuilder.class,
            ArrayList.class,
            ArrayDeque.class,
            HashMap.class,
            HashSet.class)) {
      all.add(() -> type);
    }
    return all;
  }

  @Test
  void resultsEffectsAndErrorsAreThoseOfTheGeneralCall() {
    Random random = new Random(4);
    int members = 0;
    for (Supplier<Object> receiver : receivers()) {
      for (String name : JavaMembers.names(receiver.get())) {
        Code direct = DirectCalls.find(receiver.get(), name);
        if (direct == null) {
          continue;
        }
        members++;
        Code general = JavaMembers.generalMethod(receiver.get(), name, List.of());
        assertThat(direct.signature()).isEqualTo(general.signature());
        for (Object[] arguments : argumentLists(random)) {
          assertThat(outcome(direct, receiver.get(), arguments))
              .as("%s%s", name, Arrays.asList(arguments))
              .isEqualTo(outcome(general, receiver.get(), arguments));
        }
      }
    }
    assertThat(members).isGreaterThan(150);
  }

  private static List<Object[]> argumentLists(Random random) {
    List<Object[]> lists = new ArrayList<>();
    lists.add(new Object[0]);
    lists.add(new Object[] {(long) Integer.MIN_VALUE, -1L});
    for (Object value : VALUES) {
      Object other = VALUES.get(random.nextInt(VALUES.size()));
      lists.add(new Object[] {value});
      lists.add(new Object[] {value, value});
      lists.add(new Object[] {value, other});
      lists.add(new Object[] {value, 1L});
      lists.add(new Object[] {1L, value});
    }
    lists.add(new Object[] {"a", 0L, 1L});
    return lists;
  }

  private static String outcome(Code code, Object receiver, Object[] arguments) {
    try {
      return show(code.apply(receiver, arguments)) + " leaving " + show(receiver);
    } catch (ClassCastException | NullPointerException e) {
      // Once it has compiled the code, HotSpot may throw these without their messages.
      return e.getClass() + " leaving " + show(receiver);
    } catch (RuntimeException e) {
      return e + " leaving " + show(receiver);
    }
  }

  private static String show(Object value) {
    if (value instanceof Iterator<?> iterator) {
      List<Object> rest = new ArrayList<>();
      iterator.forEachRemaining(rest::add);
      return rest.toString();
    }
    return value.getClass() + " " + (value instanceof Random random ? random.nextLong() : value);
  }

  @Test
  void anElementIsConvertedLikeAnArgument() {
    for (Class<?> type :
        List.of(
            int.class,
            long.class,
            double.class,
            boolean.class,
            byte.class,
            char.class,
            short.class,
            float.class,
            String.class,
            Object.class)) {
      Object array = Array.newInstance(type, 1);
      for (Object value : VALUES) {
        Object expected;
        try {
          expected = JavaValues.toJava(value, type);
        } catch (ArgumentException e) {
          assertThatThrownBy(() -> call(array, "set", 0, value)).hasMessage(e.getMessage());
          continue;
        }
        call(array, "set", 0, value);
        assertThat(Array.get(array, 0)).isEqualTo(expected);
        assertThat(call(array, "get", 0)).isEqualTo(JavaValues.toPlaid(expected));
      }
    }
  }

  @Test
  void hintsAndFurtherOverloadsKeepTheGeneralCall() {
    assertThat(site(new ArrayList<>(), "add")).isInstanceOf(DirectCall.class);
    assertThat(site(System.class, "nanoTime")).isInstanceOf(DirectCall.class);
    assertThat(site(new ArrayList<>(), "add", Long.class)).isInstanceOf(JavaCall.class);
    assertThat(site(new DelayQueue<>(), "add")).isInstanceOf(JavaCall.class);
    assertThat(call(new Overloaded(), "add", "a")).isEqualTo("overload a");
  }

  @Test
  void aCheckedExceptionFromACallbackArrivesAsItself() {
    IOException thrown = new IOException();
    Object map =
        call(
            TreeMap.class,
            "new",
            fn(
                2,
                a -> {
                  throw thrown;
                }));
    assertThatThrownBy(() -> call(map, "put", 1, 2)).isSameAs(thrown);
  }

  @Test
  void onlyTheEntryInUseIsLoaded() throws Exception {
    List<String> loaded = new ArrayList<>();
    URL[] runtime = {JavaMembers.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader loader =
        new URLClassLoader(runtime, ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name);
            return super.findClass(name);
          }
        }) {
      loader
          .loadClass(JavaMembers.class.getName())
          .getMethod("method", Object.class, String.class, List.class)
          .invoke(null, "plaid", "length", List.of());
    }
    assertThat(loaded).filteredOn(name -> name.matches(".*Direct.*[$].*")).hasSize(1);
  }
}
