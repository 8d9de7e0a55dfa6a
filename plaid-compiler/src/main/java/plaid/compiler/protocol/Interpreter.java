package plaid.compiler.protocol;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import plaid.compiler.protocol.Flow.Origin;

/**
 * Runs one routine on shapes instead of objects, along every path at once.
 *
 * <p>Nothing is known of its parameters, so what it finds holds for every call. It follows the
 * objects that it makes, and runs the methods and functions that they are given to in place. Paths
 * are joined where they meet, a loop is run until its flow stops changing, and a catch starts from
 * every flow that its body went through. A path on which a member is missing ends there.
 *
 * <p>The work is bounded by fuel in proportion to the routine's size. When that runs out, calls are
 * no longer entered and loops forget everything, so the rest takes one pass.
 */
final class Interpreter {
  private static final int BASE_FUEL = 1000;
  private static final int FUEL_PER_EFFECT = 12;
  private static final int MOST_FRAMES = 8;

  /** Each frame's slots are offset by this much from its caller's. */
  private static final int FRAME_SIZE = 1 << 24;

  private final Findings findings;
  private final Calls calls;
  private final Deque<Routine> frames = new ArrayDeque<>();
  private final Deque<Watch> watches = new ArrayDeque<>();
  private int fuel;
  private int nextObject;

  /** The join of the flows at which an exception may have left some code. */
  private static final class Watch {
    final int floor;
    Flow seen;

    Watch(int floor, Flow start) {
      this.floor = floor;
      this.seen = start.yielding(Flow.UNKNOWN);
    }
  }

  Interpreter(ProtocolCheck program, Findings findings) {
    this.findings = findings;
    this.calls = new Calls(program, this, findings);
  }

  /** Returns the flow at the routine's end, or null if it has none. */
  @Nullable Flow run(Routine routine) {
    fuel = BASE_FUEL + FUEL_PER_EFFECT * routine.size();
    frames.push(routine);
    return run(routine.body(), Flow.EMPTY);
  }

  boolean canEnter(Routine callee, int arguments) {
    return callee.parameters().size() == arguments
        && callee.size() < fuel
        && frames.size() < MOST_FRAMES
        && !frames.contains(callee);
  }

  @Nullable Flow enter(Routine callee, List<Integer> arguments, Flow before) {
    frames.push(callee);
    Flow flow = before;
    for (int i = 0; i < arguments.size(); i++) {
      flow = write(flow, callee.parameters().get(i), arguments.get(i));
    }
    Flow after = leave(run(callee.body(), flow), 0);
    frames.pop();
    return after;
  }

  /** The number that the next object will get. */
  int nextObject() {
    return nextObject;
  }

  Flow create(Flow flow, Map<Shape, Origin> shapes) {
    int object = nextObject++;
    return shapes.isEmpty()
        ? flow.yielding(Flow.UNKNOWN)
        : flow.with(object, shapes).yielding(object);
  }

  private int slot(int number) {
    return frames.size() * FRAME_SIZE + number;
  }

  private Flow write(Flow flow, int number, int value) {
    return frames.element().shared().contains(number)
        ? flow.forget(value)
        : flow.write(slot(number), value);
  }

  private @Nullable Flow leave(@Nullable Flow flow, int floor) {
    return flow == null ? null : flow.below(slot(floor));
  }

  private @Nullable Flow run(Effect effect, @Nullable Flow before) {
    if (before == null) {
      return null;
    }
    fuel--;
    watch(before);
    Flow after = step(effect, before);
    if (after != null) {
      watch(after);
    }
    return after;
  }

  private void watch(Flow flow) {
    for (Watch watch : watches) {
      if (!watch.seen.slots().isEmpty() || !watch.seen.objects().isEmpty()) {
        Flow here = flow.below(watch.floor).yielding(Flow.UNKNOWN);
        watch.seen = fuel > 0 ? watch.seen.join(here, Integer.MAX_VALUE) : Flow.EMPTY;
      }
    }
  }

  private @Nullable Flow step(Effect effect, Flow flow) {
    if (effect instanceof Effect.Constant constant) {
      return flow.yielding(
          switch (constant) {
            case UNKNOWN -> Flow.UNKNOWN;
            case TRUE -> Flow.TRUE;
            case FALSE -> Flow.FALSE;
          });
    } else if (effect instanceof Effect.Read read) {
      Flow after = flow.read(slot(read.slot()));
      findings.consult(after.value());
      return after;
    } else if (effect instanceof Effect.Closure closure) {
      return flow.forget(closure.captured().stream().map(n -> flow.read(slot(n)).value()).toList())
          .yielding(Flow.UNKNOWN);
    } else if (effect instanceof Effect.If branch) {
      return branch(branch, flow);
    } else if (effect instanceof Effect.While loop) {
      return loop(loop, flow);
    } else if (effect instanceof Effect.Match match) {
      return match(match, flow);
    } else if (effect instanceof Effect.Try attempt) {
      return attempt(attempt, flow);
    }
    List<Integer> values = new ArrayList<>();
    Flow after = flow;
    for (Effect part : effect.parts()) {
      after = run(part, after);
      if (after == null) {
        return null;
      }
      values.add(after.value());
    }
    return finish(effect, values, after);
  }

  /** Applies an effect to the values of its parts. */
  private @Nullable Flow finish(Effect effect, List<Integer> values, Flow flow) {
    if (effect instanceof Effect.Write write) {
      return write(flow, write.slot(), flow.value());
    } else if (effect instanceof Effect.Sequence sequence) {
      return leave(flow, sequence.floor());
    } else if (effect instanceof Effect.Create create) {
      return calls.create(create, flow);
    } else if (effect instanceof Effect.Change change) {
      return calls.change(change, values.get(0), flow).yielding(Flow.UNKNOWN);
    } else if (effect instanceof Effect.Use use) {
      return calls.use(use, values, flow);
    } else if (effect instanceof Effect.Invoke invoke) {
      return calls.invoke(invoke, values, flow);
    } else if (effect instanceof Effect.Throw) {
      findings.noteThrow();
      return null;
    }
    return flow.forget(values).yielding(Flow.UNKNOWN);
  }

  private @Nullable Flow branch(Effect.If branch, Flow before) {
    Findings.Guard guard = findings.startCondition();
    Flow flow = run(branch.condition(), before);
    guard.endCondition(flow == null || flow.value() == Flow.TRUE || flow.value() == Flow.FALSE);
    int firstNew = nextObject;
    Flow then = run(branch.then(), unless(Flow.FALSE, flow));
    Flow otherwise = run(branch.otherwise(), unless(Flow.TRUE, flow));
    guard.end();
    return Flow.merge(then, otherwise, firstNew);
  }

  private static @Nullable Flow unless(int value, @Nullable Flow flow) {
    return flow == null || flow.value() == value ? null : flow.yielding(Flow.UNKNOWN);
  }

  private @Nullable Flow loop(Effect.While loop, Flow before) {
    Flow head = before.yielding(Flow.UNKNOWN);
    while (true) {
      head = fuel > 0 ? head : Flow.EMPTY;
      Findings.Guard guard = findings.startCondition();
      Flow tested = run(loop.condition(), head);
      guard.endCondition(tested == null || tested.value() == Flow.TRUE);
      Flow end = run(loop.body(), unless(Flow.FALSE, tested));
      guard.end();
      Flow next = end == null ? head : head.join(end.yielding(Flow.UNKNOWN), Integer.MAX_VALUE);
      if (next.equals(head)) {
        return unless(Flow.TRUE, tested);
      }
      head = next;
    }
  }

  private @Nullable Flow match(Effect.Match match, Flow before) {
    Findings.Guard guard = findings.startCondition();
    Flow flow = run(match.subject(), before);
    Map<Shape, Origin> shapes = flow == null ? null : flow.objects().get(flow.value());
    guard.endCondition(
        shapes != null
            && match.cases().stream().noneMatch(each -> each.tag().equals(Effect.Case.COMPUTED)));
    Flow after = flow == null ? null : cases(match.cases(), flow, shapes);
    guard.end();
    return after;
  }

  private @Nullable Flow cases(
      List<Effect.Case> cases, Flow flow, @Nullable Map<Shape, Origin> shapes) {
    Map<Shape, Origin> unmatched = new LinkedHashMap<>(shapes == null ? Map.of() : shapes);
    int firstNew = nextObject;
    Flow after = null;
    for (Effect.Case clause : cases) {
      Map<Shape, Origin> taken = new LinkedHashMap<>(unmatched);
      if (!clause.tag().equals(Effect.Case.COMPUTED)) {
        if (!clause.tag().equals(Effect.Case.DEFAULT)) {
          taken.keySet().removeIf(shape -> !shape.hasTag(clause.tag()));
        }
        unmatched.keySet().removeAll(taken.keySet());
      }
      if (shapes == null || !taken.isEmpty()) {
        Flow narrowed = shapes == null ? flow : flow.with(flow.value(), taken);
        Flow end = run(clause.body(), write(narrowed, clause.binder(), flow.value()));
        after = Flow.merge(after, leave(end, clause.binder()), firstNew);
      }
    }
    if (!unmatched.isEmpty()) {
      findings.noteThrow();
    }
    return after;
  }

  private @Nullable Flow attempt(Effect.Try attempt, Flow before) {
    int firstNew = nextObject;
    Watch whole = new Watch(slot(attempt.floor()), before);
    watches.push(whole);
    Flow after = run(attempt.body(), before);
    Flow caught = whole.seen;
    for (Effect handler : attempt.handlers()) {
      after = Flow.merge(after, run(handler, caught), firstNew);
    }
    watches.pop();
    if (fuel <= 0) {
      Flow cleaned = run(attempt.cleanup(), Flow.EMPTY);
      return after == null || cleaned == null ? null : Flow.EMPTY;
    }
    run(attempt.cleanup(), whole.seen);
    Flow cleaned = run(attempt.cleanup(), after);
    return after == null || cleaned == null ? null : cleaned.yielding(after.value());
  }
}
