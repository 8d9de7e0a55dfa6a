package plaid.runtime.internal.binding;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Stateful;

/**
 * One site's call of a Java method or constructor. It chooses an overload once for each combination
 * of argument kinds, and remembers the latest few.
 */
final class JavaCall extends Code {
  private static final int REMEMBERED = 8;

  private final List<Overload> overloads;
  private final @Nullable Class<?> fallbackClass;
  private final String name;
  private final List<@Nullable Class<?>> hints;

  /** Replaced, never changed. Threads that race may lose an entry, which is then made again. */
  private volatile Invocation[] cache = new Invocation[0];

  private JavaCall(
      List<Overload> overloads,
      @Nullable Class<?> fallbackClass,
      String name,
      List<@Nullable Class<?>> hints) {
    this.overloads = overloads;
    this.fallbackClass = fallbackClass;
    this.name = name;
    this.hints = hints;
  }

  /** Null if there are no overloads. */
  static @Nullable Code of(List<Overload> overloads, List<@Nullable Class<?>> hints) {
    return overloads.isEmpty() ? null : new JavaCall(overloads, null, "", hints);
  }

  /** Where no overload applies, tries the instance methods of that name in another class. */
  static @Nullable Code withFallback(
      List<Overload> overloads,
      Class<?> fallbackClass,
      String name,
      List<@Nullable Class<?>> hints) {
    return overloads.isEmpty()
        ? of(JavaClass.of(fallbackClass).methods(name, Scope.INSTANCE), hints)
        : new JavaCall(overloads, fallbackClass, name, hints);
  }

  @Override
  public int arity() {
    return ANY_ARITY;
  }

  @Override
  public String signature() {
    return overloads.get(0).name();
  }

  @Override
  public Object call0(Object self) {
    for (Invocation known : cache) {
      if (known.accepts0()) {
        return known.call0(self);
      }
    }
    return adapt(self, new Object[0]);
  }

  @Override
  public Object call1(Object self, Object a) {
    for (Invocation known : cache) {
      if (known.accepts1(a)) {
        return known.call1(self, a);
      }
    }
    return adapt(self, new Object[] {a});
  }

  @Override
  public Object call2(Object self, Object a, Object b) {
    for (Invocation known : cache) {
      if (known.accepts2(a, b)) {
        return known.call2(self, a, b);
      }
    }
    return adapt(self, new Object[] {a, b});
  }

  @Override
  public Object call3(Object self, Object a, Object b, Object c) {
    for (Invocation known : cache) {
      if (known.accepts3(a, b, c)) {
        return known.call3(self, a, b, c);
      }
    }
    return adapt(self, new Object[] {a, b, c});
  }

  @Override
  protected Object adapt(Object self, Object[] arguments) {
    Invocation[] seen = cache;
    for (Invocation known : seen) {
      if (known.accepts(arguments)) {
        return known.call(self, arguments);
      }
    }
    Invocation linked = link(arguments);
    if (linked == null) {
      return spread(self, arguments);
    }
    // The oldest entry goes, so that a site recovers when a program moves on to other kinds.
    int kept = Math.min(seen.length, REMEMBERED - 1);
    Invocation[] next = new Invocation[kept + 1];
    System.arraycopy(seen, seen.length - kept, next, 0, kept);
    next[kept] = linked;
    cache = next;
    return linked.call(self, arguments);
  }

  private Object spread(Object self, Object[] arguments) {
    if (arguments.length == 1 && arguments[0] instanceof Stateful lone) {
      Object[] elements = lone.tupleElements();
      if (elements != null && elements.length > 1) {
        return apply(self, elements);
      }
    }
    List<Overload> candidates = new ArrayList<>(overloads);
    candidates.addAll(fallback());
    throw CallErrors.noneApplies(signature(), arguments, candidates);
  }

  private @Nullable Invocation link(Object[] arguments) {
    Kind[] kinds = new Kind[arguments.length];
    for (int i = 0; i < kinds.length; i++) {
      kinds[i] = Kind.of(arguments[i]);
    }
    if (hasHints(kinds.length)) {
      Invocation hinted = linkWithHints(arguments, kinds);
      if (hinted != null) {
        return hinted;
      }
    }
    // An annotation that picks no overload changes nothing, like any other annotation.
    Choice choice = choose(arguments, kinds);
    if (choice == null) {
      return null;
    }
    widen(kinds, arguments, choice.best().get(0));
    return new Invocation(choice, kinds, new Class<?>[kinds.length]);
  }

  /** The hints describe the arguments as written, and not the elements of a spread tuple. */
  private boolean hasHints(int count) {
    return hints.size() == count && Collections.frequency(hints, null) < count;
  }

  private @Nullable Invocation linkWithHints(Object[] arguments, Kind[] kinds) {
    @Nullable Class<?>[] types = new Class<?>[kinds.length];
    Kind[] declared = kinds.clone();
    for (int i = 0; i < kinds.length; i++) {
      Class<?> hint = hints.get(i);
      if (hint != null) {
        if (Fit.of(kinds[i], hint) == Fit.NONE) {
          throw CallErrors.mismatch(arguments[i], hint);
        }
        types[i] = hint;
        declared[i] = Kind.declared(hint);
      }
    }
    Choice choice = choose(arguments, declared);
    return choice == null ? null : new Invocation(choice, kinds, types);
  }

  private @Nullable Choice choose(Object[] arguments, Kind[] kinds) {
    Choice choice = Choice.among(overloads, kinds);
    if (choice == null) {
      choice = Choice.among(fallback(), kinds);
    }
    if (choice != null && choice.best().size() > 1) {
      throw CallErrors.tie(signature(), arguments, choice);
    }
    return choice;
  }

  private List<Overload> fallback() {
    return fallbackClass == null
        ? List.of()
        : JavaClass.of(fallbackClass).methods(name, Scope.INSTANCE);
  }

  /**
   * Where there is nothing to choose, any instance of a parameter's type will do. So one entry
   * serves {@code list.add(x)}, however many classes {@code x} has.
   */
  private void widen(Kind[] kinds, Object[] arguments, Overload chosen) {
    for (Overload rival : overloads) {
      if (!rival.equals(chosen) && rival.takes(kinds.length)) {
        return;
      }
    }
    if (chosen.isVarargs() || hasHints(kinds.length) || !overloads.contains(chosen)) {
      return;
    }
    for (int i = 0; i < kinds.length; i++) {
      Class<?> parameter = chosen.parameters().get(i);
      if (parameter.isInstance(arguments[i]) && !Modifier.isFinal(parameter.getModifiers())) {
        kinds[i] = Kind.declared(parameter);
      }
    }
  }
}
