package plaid.compiler.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import plaid.compiler.ir.Intrinsic;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;

/**
 * Gives a loop that steps through arrays an {@code int} counter, for as long as its own counter is
 * small. HotSpot removes the checks of bounds and of overflow only from a loop of that form.
 *
 * <p>The loop is written twice. The first copy runs while the {@code int} is short of where the
 * loop is expected to end, and sets the real counter from it at each turn. The second copy does
 * whatever is left. Both keep the loop's own test, so a wrong expectation changes nothing.
 */
final class CountedLoops {
  private static final int LARGEST_BODY = 200;
  private static final long LARGEST_STEP = 1 << 10;

  private CountedLoops() {}

  /**
   * A loop that counts up.
   *
   * @param limit what the counter is expected to stay under, or to reach
   */
  record Count(Local counter, long step, Value limit, boolean reachesLimit) {}

  /** How a loop counts, if it does and would gain. */
  static Optional<Count> of(Statement.Loop loop, NumberHints hints) {
    Map<Local, Value> temporaries = new HashMap<>();
    for (Statement statement : loop.body()) {
      if (statement instanceof Statement.Declare declare && declare.value() != null) {
        temporaries.put(declare.local(), resolve(declare.value(), temporaries));
      } else if (statement instanceof Statement.If test
          && test.then().equals(List.of(new Statement.Break()))
          && test.condition() instanceof Value.Not not
          && resolve(not.operand(), temporaries) instanceof Value.Operation less
          && (less.intrinsic() == Intrinsic.IS_LESS
              || less.intrinsic() == Intrinsic.IS_LESS_OR_EQUAL)
          && less.operands().get(0) instanceof Value.Read counter
          && canAttempt(less.operands().get(1), hints)
          && gains(loop, hints)) {
        return step(loop, counter.local())
            .map(
                step ->
                    new Count(
                        counter.local(),
                        step,
                        less.operands().get(1),
                        less.intrinsic() != Intrinsic.IS_LESS));
      } else {
        break;
      }
    }
    return Optional.empty();
  }

  private static Value resolve(Value value, Map<Local, Value> temporaries) {
    return value instanceof Value.Read read
        ? temporaries.getOrDefault(read.local(), value)
        : Trees.rebuild(value, operand -> resolve(operand, temporaries));
  }

  private static boolean canAttempt(Value value, NumberHints hints) {
    NumericCall numeric = NumericCall.of(value);
    if (numeric != null || Arithmetic.isOperation(value)) {
      return (numeric != null ? numeric.operands() : value.operands())
          .stream().allMatch(operand -> canAttempt(operand, hints));
    } else if (value instanceof Value.MemberRead || value instanceof Value.Invoke) {
      Value receiver = value instanceof Value.Invoke call ? call.self() : value.operands().get(0);
      return receiver instanceof Value.Read
          && (value instanceof Value.MemberRead || hints.readsSize(value));
    }
    return Arithmetic.isRepeatable(value);
  }

  /** Only a small innermost loop over arrays repays its second copy. */
  private static boolean gains(Statement.Loop loop, NumberHints hints) {
    List<Statement> statements = new ArrayList<>();
    List<Value> values = new ArrayList<>();
    Trees.forEachStatement(loop.body(), statements::add);
    statements.forEach(
        statement ->
            Trees.values(statement).forEach(value -> Trees.forEachValue(value, values::add)));
    return statements.size() + values.size() <= LARGEST_BODY
        && statements.stream()
            .noneMatch(s -> s instanceof Statement.Loop || s instanceof Statement.Continue)
        && statements.stream().filter(Statement.Break.class::isInstance).count() == 1
        && values.stream()
            .noneMatch(
                v ->
                    v instanceof Value.Closure
                        || v instanceof Value.StateOf
                        || v instanceof Value.Begin)
        && values.stream().anyMatch(v -> hints.readsElement(v) || hints.writesElement(v));
  }

  /** What every turn adds to a variable, if that is a constant. */
  private static Optional<Long> step(Statement.Loop loop, Local counter) {
    List<Statement.Assign> assignments = new ArrayList<>();
    Trees.forEachStatement(
        loop.body(),
        statement -> {
          if (statement instanceof Statement.Assign assign && assign.local() == counter) {
            assignments.add(assign);
          }
        });
    if (assignments.size() == 1
        && loop.body().contains(assignments.get(0))
        && assignments.get(0).value() instanceof Value.Operation sum
        && sum.intrinsic() == Intrinsic.ADD
        && sum.operands().get(0).equals(new Value.Read(counter))
        && sum.operands().get(1) instanceof Value.Constant constant
        && constant.value() instanceof Long step
        && step > 0
        && step <= LARGEST_STEP) {
      return Optional.of(step);
    }
    return Optional.empty();
  }

  /**
   * The two copies of a loop.
   *
   * @param bits the counter's unboxed half
   * @param limit the attempt at the count's limit
   */
  static List<Statement> rewrite(Count count, Local bits, Value limit, List<Statement> body) {
    Local index = new Local("index", Rep.INT, true);
    Local end = new Local("end", Rep.INT, false);
    Local isDone = new Local("isDone", Rep.BOOLEAN, true);
    List<Statement> counted = new ArrayList<>();
    Value isPast =
        new Value.Primitive(">=", List.of(new Value.Read(index), new Value.Read(end)), Rep.BOOLEAN);
    counted.add(new Statement.If(isPast, List.of(new Statement.Break()), List.of(), 0));
    counted.add(new Statement.Assign(bits, new Value.Read(index), 0));
    for (Statement statement : body) {
      counted.add(
          statement instanceof Statement.If test
                  && test.then().equals(List.of(new Statement.Break()))
              ? new Statement.If(
                  test.condition(),
                  List.of(
                      new Statement.Assign(isDone, new Value.Immediate(true), 0),
                      new Statement.Break()),
                  List.of(),
                  test.line())
              : statement);
    }
    Value next =
        new Value.Primitive(
            "+", List.of(new Value.Read(index), new Value.Immediate((int) count.step())), Rep.INT);
    counted.add(new Statement.Assign(index, next, 0));
    return List.of(
        new Statement.Declare(isDone, new Value.Immediate(false), 0),
        new Statement.Declare(
            end,
            Intrinsic.END_OF_COUNT.of(
                new Value.Read(bits), limit, new Value.Immediate(count.reachesLimit() ? 1 : 0)),
            0),
        new Statement.Declare(index, Intrinsic.START_OF_COUNT.of(new Value.Read(bits)), 0),
        new Statement.Loop(counted),
        new Statement.If(
            new Value.Not(new Value.Read(isDone)),
            List.of(new Statement.Loop(body)),
            List.of(),
            0));
  }
}
