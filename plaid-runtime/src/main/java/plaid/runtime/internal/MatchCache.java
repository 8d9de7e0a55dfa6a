package plaid.runtime.internal;

import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;

/** Chooses among {@link Cases}, by tests of shapes while it has met few. */
public final class MatchCache extends InlineCache {
  private static final MethodHandle LEARNING = Handles.of(MatchCache.class, "learning");
  private static final int MOST_SHAPES = 3;

  private final Cases patterns;
  private final List<Case> known = new ArrayList<>();

  public MatchCache(CompiledFile file, Global... patterns) {
    super(file, LEARNING);
    this.patterns = Cases.of(file, patterns);
  }

  /** The index of the first pattern that matches, or the number of patterns. */
  public int select(Object subject) {
    try {
      return (int) getTarget().invokeExact(subject, this);
    } catch (Throwable thrown) {
      throw rethrow(thrown);
    }
  }

  static int learning(Object subject, MatchCache cache) {
    int index = cache.patterns.select(subject);
    cache.observe(subject, subject);
    return index;
  }

  @Override
  MethodHandle general() {
    return Handles.of(Cases.class, "select").bindTo(patterns);
  }

  @Override
  boolean learn(Object subject, Object unused) {
    if (subject instanceof Instance object && known.size() < MOST_SHAPES) {
      Shape shape = object.shape;
      int index = patterns.known(shape);
      if (index >= 0 && mayHold(shape.lifetime)) {
        known.add(
            new Case(new Guard.OneShape(shape).handle(), Handles.constant(int.class, index, 1)));
        return true;
      }
    }
    known.clear();
    return false;
  }

  @Override
  List<Case> cases() {
    return known;
  }
}
