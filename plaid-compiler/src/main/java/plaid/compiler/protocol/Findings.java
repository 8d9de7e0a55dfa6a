package plaid.compiler.protocol;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.compiler.protocol.Flow.Origin;
import plaid.compiler.source.Span;

/**
 * Decides which uses in one routine deserve a warning. One does if each time that it was reached,
 * every path through it ended at a missing member: its own, or one inside the code that it calls.
 */
final class Findings {
  private final IdentityHashMap<Effect, Optional<Failure>> verdicts = new IdentityHashMap<>();
  private final List<Integer> consulted = new ArrayList<>();
  private final Deque<Set<Integer>> guarded = new ArrayDeque<>();
  private int openConditions;
  private @Nullable Site outermost;

  /** A member that an object lacks, in these shapes. */
  record Miss(Effect.Use use, int object, Map<Shape, Origin> shapes) {}

  /** A use that cannot succeed, the name that it calls, and why. */
  record Failure(Span span, String name, boolean isDirect, Miss miss) {}

  /** A use or a call that is under way. Only one in the routine itself gets a verdict. */
  final class Site {
    private final Effect effect;
    private final Origin origin;
    private final int firstNew;
    private @Nullable Miss miss;
    private boolean hasOtherEnd;

    private Site(Effect effect, Origin origin, int firstNew) {
      this.effect = effect;
      this.origin = origin;
      this.firstNew = firstNew;
    }

    @SuppressWarnings("ReferenceEquality") // Effects are compared by identity.
    void close(boolean returns) {
      if (this == outermost) {
        outermost = null;
        Span span = origin.span();
        if (returns || hasOtherEnd || miss == null || span == null) {
          pass(effect);
        } else {
          Failure failure = new Failure(span, origin.call(), miss.use() == effect, miss);
          verdicts.putIfAbsent(effect, Optional.of(failure));
        }
      }
    }
  }

  /**
   * A condition that looks at an object may be the very test that keeps a call from being made, as
   * in {@code if (file.isOpen) { file.read() }}. So nothing is said of that object in its branches.
   */
  final class Guard {
    private final int start = consulted.size();

    /** Enters the branches. If the check knows which are taken, there is nothing to allow for. */
    void endCondition(boolean isDecided) {
      guarded.push(
          isDecided ? Set.of() : new HashSet<>(consulted.subList(start, consulted.size())));
      if (--openConditions == 0) {
        consulted.clear();
      }
    }

    void end() {
      guarded.pop();
    }
  }

  Guard startCondition() {
    openConditions++;
    return new Guard();
  }

  void consult(int value) {
    if (openConditions > 0 && value >= 0) {
      consulted.add(value);
    }
  }

  /** Starts a use or a call, during which objects are numbered from {@code firstNew}. */
  Site open(Effect effect, @Nullable Span span, String name, int firstNew) {
    Site site = new Site(effect, new Origin(span, name), firstNew);
    if (outermost == null) {
      outermost = site;
    }
    return site;
  }

  /** Where to say that something happened: here, or at the call that led here. */
  Origin origin(@Nullable Span span, String call) {
    return outermost != null ? outermost.origin : new Origin(span, call);
  }

  void pass(Effect effect) {
    if (outermost == null) {
      verdicts.put(effect, Optional.empty());
    }
  }

  /** A callee's misuse of an object of its own is reported there, and not at each call. */
  void miss(Miss miss) {
    Site site = Objects.requireNonNull(outermost);
    if (miss.object() >= site.firstNew
        || guarded.stream().anyMatch(objects -> objects.contains(miss.object()))) {
      site.hasOtherEnd = true;
    } else if (site.miss == null) {
      site.miss = miss;
    }
  }

  void noteThrow() {
    if (outermost != null) {
      outermost.hasOtherEnd = true;
    }
  }

  List<Failure> failures() {
    return verdicts.values().stream().flatMap(Optional::stream).toList();
  }
}
