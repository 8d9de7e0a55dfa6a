package plaid.compiler.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plaid.compiler.ir.Convention;
import plaid.compiler.ir.Intrinsic;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Routine;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;

/**
 * Keeps numbers out of boxes where {@link NumberHints} expects them.
 *
 * <p>A local that arithmetic assigns becomes a pair: a {@code long} or a {@code double}, and an
 * object that counts only when the number is the one that stands for none. An arithmetic expression
 * is tried on unboxed numbers, by steps that have no effect and cannot fail; if a value was not of
 * the expected kind, or a result overflowed, the whole expression is evaluated again in the general
 * way. So overflow stays exact, and an object's own operators run just as before. The JIT compiles
 * only the paths that are taken.
 */
final class Unboxing {
  /**
   * The pass doubles arithmetic code, and HotSpot does not compile a method of over 8,000 bytes.
   */
  private static final int LARGEST_ROUTINE = 700;

  private final NumberHints hints;
  private final Conventions conventions;
  private final Rep result;
  private final Map<Local, Local> bits = new HashMap<>();
  private final Attempts attempts;
  private final Slabs slabs;
  private final UnboxedValues values;
  private final List<Statement> prologue = new ArrayList<>();

  /** How much of the routine may still be copied. */
  private int spare;

  private Unboxing(NumberHints hints, Conventions conventions, Rep result, Slabs slabs) {
    this.slabs = slabs;
    this.hints = hints;
    this.conventions = conventions;
    this.result = result;
    this.attempts = new Attempts(hints, bits, slabs);
    this.values = new UnboxedValues(hints, conventions, attempts, prologue);
  }

  static boolean appliesTo(Routine routine) {
    return Trees.size(routine.body()) <= LARGEST_ROUTINE;
  }

  /** Rewrites a routine, to follow its convention if it has one. */
  static Routine apply(
      Routine routine, @Nullable Convention own, NumberHints hints, Conventions conventions) {
    return appliesTo(routine)
        ? new Unboxing(
                hints,
                conventions,
                own == null ? Rep.OBJECT : own.result(),
                new Slabs(routine, hints))
            .rewrite(routine, own)
        : routine;
  }

  private Routine rewrite(Routine routine, @Nullable Convention own) {
    spare = LARGEST_ROUTINE - Trees.size(routine.body());
    for (Local local : new Usage(routine, hints).gaining()) {
      Rep rep = hints.of(new Value.Read(local));
      if (rep != Rep.OBJECT) {
        bits.put(local, new Local(local.name(), rep, true));
      }
    }
    List<Local> parameters = new ArrayList<>();
    for (Local parameter : routine.parameters()) {
      Local number = bits.get(parameter);
      boolean isPaired =
          own != null
              && (routine.kind() == Routine.Kind.FUNCTION ? number != null : own.takesPairs());
      if (isPaired
          && number != null
          && (number.rep() == Rep.LONG || routine.kind() == Routine.Kind.FUNCTION)) {
        parameters.add(number);
      } else {
        if (isPaired) {
          Local half = new Local(parameter.name(), Rep.LONG, false);
          parameters.add(half);
          prologue.add(
              new Statement.Assign(
                  parameter,
                  new Value.Pair(new Value.Read(half), new Value.Read(parameter), true),
                  0));
        }
        if (number != null) {
          prologue.add(
              new Statement.Declare(
                  number, Attempts.unbox(new Value.Read(parameter), number.rep()), 0));
        }
      }
      parameters.add(parameter);
    }
    prologue.addAll(slabs.prologue(routine));
    List<Statement> body = block(routine.body());
    List<Statement> whole = Stream.concat(prologue.stream(), body.stream()).toList();
    return new Routine(
        routine.kind(),
        routine.name(),
        routine.signature(),
        routine.self(),
        parameters,
        routine.captures(),
        whole,
        own);
  }

  private List<Statement> block(List<Statement> statements) {
    List<Statement> out = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Declare declare && bits.containsKey(declare.local())) {
        Local number = bits.get(declare.local());
        out.add(new Statement.Declare(declare.local(), Value.Constant.UNIT, 0));
        out.add(
            new Statement.Declare(
                number,
                declare.value() == null
                    ? null
                    : values.split(declare.value(), declare.local(), number.rep()),
                declare.line()));
      } else if (statement instanceof Statement.Assign assign && bits.containsKey(assign.local())) {
        Local number = bits.get(assign.local());
        out.add(
            new Statement.Assign(
                number, values.split(assign.value(), assign.local(), number.rep()), assign.line()));
      } else if (statement instanceof Statement.Assign assign
          && assign.local().isCell()
          && (values.isWorthTrying(assign.value())
              || conventions.resultOf(assign.value()) != Rep.OBJECT)) {
        Rep returned = conventions.resultOf(assign.value());
        Value.Pair pair =
            values.pair(
                assign.value(), returned != Rep.OBJECT ? returned : hints.of(assign.value()));
        out.add(new Statement.Assign(assign.local(), pair, assign.line()));
      } else if (statement instanceof Statement.Loop loop) {
        out.addAll(slabs.before(loop));
        out.addAll(countedCopy(loop));
        out.add(new Statement.Loop(block(loop.body())));
      } else if (statement instanceof Statement.Return returned && result != Rep.OBJECT) {
        Value.Pair pair = values.pair(returned.value(), result);
        out.add(
            new Statement.Return(
                Intrinsic.SEND_RESULT.of(pair.number(), pair.boxed()), returned.line()));
      } else if (statement instanceof Statement.Evaluate evaluate
          && evaluate.value() instanceof Value.Invoke call
          && attempts.writesElement(call)) {
        Statement general = new Statement.Evaluate(attempts.general(call), evaluate.line());
        out.add(
            new Statement.If(
                new Value.Not(attempts.writeElement(call)),
                List.of(general),
                List.of(),
                evaluate.line()));
      } else if (statement instanceof Statement.Evaluate evaluate
          && conventions.resultOf(evaluate.value()) != Rep.OBJECT) {
        out.add(
            new Statement.Evaluate(
                Intrinsic.DISCARD_RESULT.of(values.call(evaluate.value())), evaluate.line()));
      } else if (statement instanceof Statement.Evaluate evaluate
          && conventions.of(evaluate.value()) == null) {
        // Java has no statement that is a choice between values.
        out.add(
            new Statement.Evaluate(
                Trees.rebuild(evaluate.value(), values::boxed), evaluate.line()));
      } else {
        out.add(Trees.rebuild(statement, values::boxed, this::block));
      }
      slabs.after(statement).ifPresent(out::add);
    }
    return out;
  }

  /** What to run before a loop, if it counts. */
  private List<Statement> countedCopy(Statement.Loop loop) {
    CountedLoops.Count count = CountedLoops.of(loop, hints).orElse(null);
    Local counter = count == null ? null : bits.get(count.counter());
    if (count == null
        || counter == null
        || counter.rep() != Rep.LONG
        || spare < Trees.size(count.turn())) {
      return List.of();
    }
    spare -= Trees.size(count.turn());
    List<Statement> turn = attempts.withSmall(counter, () -> block(count.turn()));
    return CountedLoops.firstCopy(count, counter, attempts.attempt(count.limit(), Rep.LONG), turn);
  }
}
