package plaid.runtime.internal.binding;

import static plaid.runtime.internal.binding.JavaValues.toJava;
import static plaid.runtime.internal.binding.JavaValues.toPlaid;

import java.util.Comparator;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.value.Function;

/**
 * The {@link Adapter}s for the commonest functional interfaces. Unlike a proxy, one needs no class
 * to be generated, and no array or reflection for a call.
 */
final class Adapters {
  private Adapters() {}

  /** Null if the interface has no adapter. */
  static @Nullable Object create(Function function, Class<?> type) {
    return switch (type.getName()) {
      case "java.lang.Runnable" -> new AsRunnable(function);
      case "java.util.function.Supplier" -> new AsSupplier(function);
      case "java.util.function.Function" -> new AsFunction(function);
      case "java.util.function.BiFunction" -> new AsBiFunction(function);
      case "java.util.function.UnaryOperator" -> new AsUnaryOperator(function);
      case "java.util.function.BinaryOperator" -> new AsBinaryOperator(function);
      case "java.util.function.Consumer" -> new AsConsumer(function);
      case "java.util.function.BiConsumer" -> new AsBiConsumer(function);
      case "java.util.function.Predicate" -> new AsPredicate(function);
      case "java.util.Comparator" -> new AsComparator(function);
      default -> null;
    };
  }

  private static final class AsRunnable extends Adapter implements Runnable {
    AsRunnable(Function function) {
      super(function);
    }

    @Override
    public void run() {
      try {
        function.call0(function);
      } catch (Throwable thrown) {
        throw leaving(thrown);
      }
    }
  }

  private static final class AsSupplier extends Adapter implements Supplier<@Nullable Object> {
    AsSupplier(Function function) {
      super(function);
    }

    @Override
    public @Nullable Object get() {
      try {
        return toJava(function.call0(function));
      } catch (Throwable thrown) {
        throw leaving(thrown);
      }
    }
  }

  private static class AsFunction extends Adapter
      implements java.util.function.Function<@Nullable Object, @Nullable Object> {
    AsFunction(Function function) {
      super(function);
    }

    @Override
    public @Nullable Object apply(@Nullable Object a) {
      try {
        return toJava(function.call1(function, toPlaid(a)));
      } catch (Throwable thrown) {
        throw leaving(thrown);
      }
    }
  }

  private static class AsBiFunction extends Adapter
      implements BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> {
    AsBiFunction(Function function) {
      super(function);
    }

    @Override
    public @Nullable Object apply(@Nullable Object a, @Nullable Object b) {
      try {
        return toJava(function.call2(function, toPlaid(a), toPlaid(b)));
      } catch (Throwable thrown) {
        throw leaving(thrown);
      }
    }
  }

  private static final class AsUnaryOperator extends AsFunction
      implements UnaryOperator<@Nullable Object> {
    AsUnaryOperator(Function function) {
      super(function);
    }
  }

  private static final class AsBinaryOperator extends AsBiFunction
      implements BinaryOperator<@Nullable Object> {
    AsBinaryOperator(Function function) {
      super(function);
    }
  }

  private static final class AsConsumer extends Adapter implements Consumer<@Nullable Object> {
    AsConsumer(Function function) {
      super(function);
    }

    @Override
    public void accept(@Nullable Object a) {
      try {
        function.call1(function, toPlaid(a));
      } catch (Throwable thrown) {
        throw leaving(thrown);
      }
    }
  }

  private static final class AsBiConsumer extends Adapter
      implements BiConsumer<@Nullable Object, @Nullable Object> {
    AsBiConsumer(Function function) {
      super(function);
    }

    @Override
    public void accept(@Nullable Object a, @Nullable Object b) {
      try {
        function.call2(function, toPlaid(a), toPlaid(b));
      } catch (Throwable thrown) {
        throw leaving(thrown);
      }
    }
  }

  private static final class AsPredicate extends Adapter implements Predicate<@Nullable Object> {
    AsPredicate(Function function) {
      super(function);
    }

    @Override
    public boolean test(@Nullable Object a) {
      try {
        return toBoolean(function.call1(function, toPlaid(a)), "Predicate.test");
      } catch (Throwable thrown) {
        throw leaving(thrown);
      }
    }
  }

  private static final class AsComparator extends Adapter implements Comparator<@Nullable Object> {
    AsComparator(Function function) {
      super(function);
    }

    @Override
    public int compare(@Nullable Object a, @Nullable Object b) {
      try {
        return toInt(function.call2(function, toPlaid(a), toPlaid(b)), "Comparator.compare");
      } catch (Throwable thrown) {
        throw leaving(thrown);
      }
    }
  }
}
