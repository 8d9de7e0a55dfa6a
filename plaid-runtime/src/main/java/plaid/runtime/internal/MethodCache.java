package plaid.runtime.internal;

import static java.lang.invoke.MethodHandles.insertArguments;

import java.lang.invoke.MethodHandle;
import java.util.List;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.value.Code;

/**
 * Finds the method that a call runs. Generated code then makes the virtual call itself, as in
 * {@code open$method.of(door).call0(door)}, so that the JIT keeps a profile for each call.
 */
public final class MethodCache extends InlineCache {
  private static final MethodHandle LEARNING = Handles.of(MethodCache.class, "learning");

  private final Site site;
  private @Nullable Case only;

  public MethodCache(CompiledFile file, String name) {
    super(file, LEARNING);
    this.site = Site.of(name);
  }

  /** A call whose arguments pick a Java overload by {@code as}; the others' types are empty. */
  public MethodCache(CompiledFile file, String name, String... argumentTypes) {
    super(file, LEARNING);
    this.site = Site.of(name, file, argumentTypes);
  }

  public Code of(Object receiver) {
    try {
      return (Code) getTarget().invokeExact(receiver, this);
    } catch (Throwable thrown) {
      throw rethrow(thrown);
    }
  }

  static Code learning(Object receiver, MethodCache cache) {
    cache.observe(receiver, receiver);
    return Dispatch.method(receiver, cache.site);
  }

  @Override
  MethodHandle general() {
    return insertArguments(Handles.of(Dispatch.class, "method"), 1, site);
  }

  /** With a second shape, the table is as quick as tests, and its cost does not depend on luck. */
  @Override
  boolean learn(Object receiver, Object unused) {
    only =
        only != null
            ? null
            : receiver instanceof Instance object ? caseOf(object.shape) : foreignCase(receiver);
    return only != null;
  }

  private @Nullable Case caseOf(Shape shape) {
    Code code = shape.linkedMethod(site);
    return code == null || !mayHold(shape.lifetime)
        ? null
        : new Case(new Guard.OneShape(shape).handle(), Handles.constant(Code.class, code, 1));
  }

  private @Nullable Case foreignCase(Object receiver) {
    Code code = site.foreign().latestMethod(receiver);
    if (code == null || !mayHold(Lifetime.of(receiver))) {
      return null;
    }
    MethodHandle test =
        ForeignCache.hasOwnMembers(receiver)
            ? Handles.of(MethodCache.class, "isSame").bindTo(receiver)
            : Handles.of(MethodCache.class, "hasClass").bindTo(receiver.getClass());
    return new Case(test, Handles.constant(Code.class, code, 1));
  }

  @SuppressWarnings("ReferenceEquality")
  static boolean isSame(Object known, Object receiver) {
    return receiver == known;
  }

  static boolean hasClass(Class<?> type, Object receiver) {
    return receiver.getClass() == type;
  }

  @Override
  List<Case> cases() {
    return only == null ? List.of() : List.of(only);
  }
}
