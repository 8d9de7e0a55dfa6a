package plaid.runtime.internal.binding;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Java classes for the tests to call. An overload answers with its parameter types. */
@SuppressWarnings({
  "unused",
  "FunctionalInterfaceClash",
  "InconsistentOverloads",
  "EffectivelyPrivate"
})
public final class Fixtures {
  private Fixtures() {}

  public static final class Pick {
    private Pick() {}

    public static String number(int x) {
      return "int";
    }

    public static String number(long x) {
      return "long";
    }

    public static String number(double x) {
      return "double";
    }

    public static String number(BigInteger x) {
      return "BigInteger";
    }

    public static String number(Long x) {
      return "Long";
    }

    public static String number(Object x) {
      return "Object " + (x == null ? null : x.getClass().getSimpleName());
    }

    public static String phase(double x) {
      return "widening";
    }

    public static String phase(Integer x) {
      return "boxing";
    }

    public static String boxOrMany(Object x) {
      return "boxing";
    }

    public static String boxOrMany(int... x) {
      return "varargs";
    }

    public static String manyOrNarrow(long... x) {
      return "varargs";
    }

    public static String manyOrNarrow(byte x) {
      return "narrowing";
    }

    public static String narrow(byte x) {
      return "byte";
    }

    public static String narrow(short x) {
      return "short";
    }

    public static String text(char x) {
      return "char";
    }

    public static String text(CharSequence x) {
      return "CharSequence";
    }

    public static String letter(char x) {
      return "char";
    }

    public static String letter(int x) {
      return "int";
    }

    public static String task(Runnable x) {
      return "Runnable";
    }

    public static String task(Callable<?> x) {
      return "Callable";
    }

    public static String shape(Runnable x) {
      return "Runnable";
    }

    public static String shape(Consumer<?> x) {
      return "Consumer";
    }

    public static String shape(UnaryOperator<?> x) {
      return "UnaryOperator";
    }

    public static String shape(Comparator<?> x) {
      return "Comparator";
    }

    public static String loose(Object x) {
      return "Object";
    }

    public static String loose(Runnable x) {
      return "Runnable";
    }

    public static String cross(int x, long y) {
      return "int, long";
    }

    public static String cross(long x, int y) {
      return "long, int";
    }

    public static String many(Object... x) {
      return "Object" + Arrays.toString(x);
    }

    public static String many(String... x) {
      return "String" + Arrays.toString(x);
    }

    public static String bytes(byte... x) {
      return Arrays.toString(x);
    }

    public static String seven(int a, long b, double c, char d, boolean e, String f, Object g) {
      return "" + a + b + c + d + e + f + g;
    }

    public static void fail(Exception e) throws Exception {
      throw e;
    }
  }

  static class Hidden<T> {
    public static final String CONSTANT = "constant";
    public static int shared;
    public int inherited;

    public static String inheritedStatic(int x) {
      return "static " + x;
    }

    public final String inheritedFinal(int x) {
      return "final " + x;
    }

    public String take(Object x) {
      return "Object";
    }

    public String put(T x) {
      return "T";
    }
  }

  public static class Visible extends Hidden<String> {
    public static long total;
    public final int fixed = 3;
    public byte small;
    public Object anything;
    public IntBinaryOperator operator = Math::max;

    public String take(String x) {
      return "String";
    }

    @Override
    public String put(String x) {
      return "String";
    }
  }

  public static Object hiddenComparator() {
    class ByValue implements Comparator<Long> {
      @Override
      public int compare(Long a, Long b) {
        return Long.compare(a, b);
      }

      public void secret() {}
    }
    return new ByValue();
  }

  interface HiddenGreeter {
    String name();

    default String greet(String... marks) {
      return "hello " + name() + String.join("", marks);
    }
  }

  public interface Greeter extends HiddenGreeter {}

  public interface Counter {
    int get(String key);
  }

  public interface Log {
    void write(String line);

    default void write(String line, int times) {
      for (int i = 0; i < times; i++) {
        write(line);
      }
    }
  }

  public interface Named {
    String value();
  }

  public interface Numbered {
    int value();
  }

  public sealed interface Closed {
    void run();
  }

  public record Only() implements Closed {
    @Override
    public void run() {}
  }

  /** Loaded apart from the runtime, as a program's classes are. */
  public static final class Program implements UnaryOperator<Object> {
    @Override
    public Object apply(Object call) {
      return ((Supplier<?>) call).get();
    }
  }

  public static final class Explosive {
    static final int VALUE = Integer.parseInt("initialised");

    private Explosive() {}
  }
}
