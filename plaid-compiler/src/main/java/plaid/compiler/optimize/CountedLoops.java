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
 * <p>The loop is written twice. The first copy has no test of its own: it runs while the {@code
 * int} is short of the limit and the limit has not moved, and sets the real counter at each turn.
 * The second copy does whatever is left, which is usually just the last test.
 */
final class CountedLoops {
  private static final int LARGEST_BODY = 200;
  private static final long LARGEST_STEP = 1 << 10;

  private CountedLoops() {}

  /**
   * A loop that counts up.
   *
   * @param limit what the counter stays under, or reaches
   * @param turn the statements after the test
   */
  record Count(Local counter, long step, Value limit, boolean reachesLimit, List<Statement> turn) {}

  /** How a loop counts, if it does and would gain. */
  static Optional<Count> of(Statement.Loop loop, NumberHints hints) {
    List<Statement> body = loop.body();
    Map<Local, Value> temporaries = new HashMap<>();
    int at = 0;
    while (at < body.size()
        && body.get(at) instanceof Statement.Declare declare
        && declare.value() != null) {
      temporaries.put(declare.local(), resolve(declare.value(), temporaries));
      at++;
    }
    if (at < body.size()
        && body.get(at) instanceof Statement.If test
        && test.then().equals(List.of(new Statement.Break()))
        && test.condition() instanceof Value.Not not
        && resolve(not.operand(), temporaries) instanceof Value.Operation less
        && (less.intrinsic() == Intrinsic.IS_LESS || less.intrinsic() == Intrinsic.IS_LESS_OR_EQUAL)
        && less.operands().get(0) instanceof Value.Read counter
        && canAttempt(less.operands().get(1), hints)
        && parts(less).containsAll(temporaries.values())
        && gains(loop, hints)) {
      List<Statement> turn = body.subList(at + 1, body.size());
      boolean reaches = less.intrinsic() == Intrinsic.IS_LESS_OR_EQUAL;
      return step(loop, counter.local())
          .map(step -> new Count(counter.local(), step, less.operands().get(1), reaches, turn));
    }
    return Optional.empty();
  }

  private static List<Value> parts(Value value) {
    List<Value> parts = new ArrayList<>();
    Trees.forEachValue(value, parts::add);
    return parts;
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
        statement -> Trees.values(statement).forEach(value -> values.addAll(parts(value))));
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
   * The first copy of a loop.
   *
   * @param bits the counter's unboxed half
   * @param limit the attempt at the count's limit
   * @param turn the count's turn, unboxed
   */
  static List<Statement> firstCopy(Count count, Local bits, Value limit, List<Statement> turn) {
    Local first = new Local("limit", Rep.LONG, false);
    Local end = new Local("end", Rep.INT, false);
    Local index = new Local("index", Rep.INT, true);
    Value step = new Value.Immediate((int) count.step());
    List<Statement> body = new ArrayList<>();
    body.add(leaveIf(new Value.Read(index), ">=", new Value.Read(end)));
    body.add(leaveIf(limit, "!=", new Value.Read(first)));
    body.add(new Statement.Assign(bits, new Value.Read(index), 0));
    body.addAll(turn);
    body.add(
        new Statement.Assign(
            index, new Value.Primitive("+", List.of(new Value.Read(index), step), Rep.INT), 0));
    Value beyond = new Value.Immediate(count.reachesLimit() ? 1 : 0);
    return List.of(
        new Statement.Declare(first, limit, 0),
        new Statement.Declare(
            end, Intrinsic.END_OF_COUNT.of(new Value.Read(bits), new Value.Read(first), beyond), 0),
        new Statement.Declare(index, Intrinsic.START_OF_COUNT.of(new Value.Read(bits)), 0),
        new Statement.Loop(body));
  }

  private static Statement leaveIf(Value left, String operator, Value right) {
    return new Statement.If(
        new Value.Primitive(operator, List.of(left, right), Rep.BOOLEAN),
        List.of(new Statement.Break()),
        List.of(),
        0);
  }
}
