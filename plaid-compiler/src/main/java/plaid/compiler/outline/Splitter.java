package plaid.compiler.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import plaid.compiler.ir.Intrinsic;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Routine;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;

/**
 * Moves runs of one routine's statements into parts, until nothing weighs more than a part may.
 *
 * <p>It works from the inside out, so a light loop stays whole in one method, however heavy its
 * surroundings. A long block becomes a tree of calls, and a heavy statement gives up its heaviest
 * block.
 *
 * <p>No jump may cross the edge of a part. Lowering leaves three kinds. A {@code break} is the test
 * of its loop, and stays there. A {@code return} is in tail position, so the run that holds it ends
 * its block, and the caller returns what the part returns. A {@code continue} is a tail call, and
 * becomes a return with a flag set.
 *
 * <p>The parts still name variables as if they were in one method; {@link Sharing} mends that.
 */
final class Splitter {
  /** Leaves room in a part for the call of the statements that follow. */
  private static final int HEAVIEST_STATEMENT = Weights.PART - 20;

  /** A run that weighs no more is not worth a call. */
  private static final int LIGHTEST_RUN = 8;

  private final String name;
  private final Local variables = new Local("variables", Rep.ARRAY, false);
  private final Weights weights = new Weights();
  private @Nullable Local running;
  private int parts;

  Splitter(String name) {
    this.name = name;
  }

  /** The one parameter of every part. */
  Local variables() {
    return variables;
  }

  int parts() {
    return parts;
  }

  List<Statement> split(List<Statement> body) {
    List<Statement> split = fit(body);
    if (running != null) {
      split.add(0, new Statement.Declare(running, new Value.Running(), 0));
    }
    return split;
  }

  private List<Statement> fit(List<Statement> block) {
    List<Statement> fitted = new ArrayList<>();
    for (Statement statement : block) {
      if (statement instanceof Statement.Loop loop
          && weights.of(loop) > HEAVIEST_STATEMENT
          && !completes(loop)) {
        fitted.addAll(tailLoop(loop));
      } else {
        fitted.add(lighten(Trees.rebuild(statement, this::withoutThis, this::fit)));
      }
    }
    return shorten(fitted, Weights.PART);
  }

  /** A part is a static method, so the running routine is a variable to it. */
  private Value withoutThis(Value value) {
    if (value instanceof Value.Running) {
      running = running != null ? running : new Local("running", Rep.OBJECT, false);
      return new Value.Read(running);
    }
    return Trees.rebuild(value, this::withoutThis);
  }

  private List<Statement> tailLoop(Statement.Loop loop) {
    Local again = new Local("again", Rep.OBJECT, true);
    Local result = new Local("result", Rep.OBJECT, false);
    Value.Constant no = new Value.Constant(false);
    List<Statement> body =
        List.of(
            new Statement.Assign(again, no, 0),
            new Statement.Declare(result, part(fit(withoutContinue(loop.body(), again))), 0),
            new Statement.If(
                Intrinsic.IS_FALSE.of(new Value.Read(again)),
                List.of(new Statement.Return(new Value.Read(result), 0)),
                List.of(),
                0));
    return List.of(new Statement.Declare(again, no, 0), new Statement.Loop(body));
  }

  private static List<Statement> withoutContinue(List<Statement> block, Local again) {
    List<Statement> out = new ArrayList<>();
    for (Statement statement : block) {
      if (statement instanceof Statement.Continue) {
        out.add(new Statement.Assign(again, new Value.Constant(true), 0));
        out.add(new Statement.Return(Value.Constant.UNIT, 0));
      } else if (statement instanceof Statement.If) {
        out.add(Trees.rebuild(statement, value -> value, inner -> withoutContinue(inner, again)));
      } else {
        out.add(statement);
      }
    }
    return out;
  }

  @SuppressWarnings("ReferenceEquality") // Two blocks may be equal, and only one is meant.
  private Statement lighten(Statement statement) {
    Statement lighter = statement;
    List<List<Statement>> blocks = new ArrayList<>(Trees.blocks(statement));
    blocks.sort(Comparator.comparingLong(block -> -weights.of(block)));
    for (List<Statement> heaviest : blocks) {
      if (weights.of(lighter) > HEAVIEST_STATEMENT) {
        lighter =
            Trees.rebuild(
                lighter,
                value -> value,
                block -> block == heaviest ? shorten(block, LIGHTEST_RUN) : block);
      }
    }
    return lighter;
  }

  /** Replaces runs by calls, and runs of calls too, until a block is light or nothing can move. */
  private List<Statement> shorten(List<Statement> block, int goal) {
    List<Statement> current = block;
    while (weights.of(current) > goal) {
      List<Statement> next = replaceRuns(current);
      if (weights.of(next) >= weights.of(current)) {
        break;
      }
      current = next;
    }
    return current;
  }

  /** Works backwards, since only the last run may return. */
  private List<Statement> replaceRuns(List<Statement> block) {
    List<Statement> out = new ArrayList<>();
    for (int end = block.size(); end > 0; ) {
      boolean returns = end == block.size() && !completes(block);
      int start = end;
      long weight = 0;
      while (start > 0
          && canMove(block.get(start - 1), returns)
          && weight + weights.of(block.get(start - 1)) <= Weights.PART) {
        weight += weights.of(block.get(--start));
      }
      if (weight > LIGHTEST_RUN) {
        List<Statement> run = new ArrayList<>(block.subList(start, end));
        if (!returns) {
          run.add(new Statement.Return(Value.Constant.UNIT, 0));
        }
        out.add(
            returns ? new Statement.Return(part(run), 0) : new Statement.Evaluate(part(run), 0));
        end = start;
      } else {
        out.add(block.get(--end));
      }
    }
    Collections.reverse(out);
    return out;
  }

  private Value part(List<Statement> body) {
    parts++;
    Routine part =
        new Routine(
            Routine.Kind.PART,
            name,
            name,
            new Local("self", Rep.OBJECT, false),
            List.of(variables),
            List.of(),
            body,
            null);
    return new Value.Invoke(
        new Value.Closure(part), Value.Constant.UNIT, List.of(new Value.Read(variables)));
  }

  private static boolean canMove(Statement statement, boolean mayReturn) {
    return !jumps(statement, Statement.Break.class)
        && !jumps(statement, Statement.Continue.class)
        && (mayReturn || !jumps(statement, Statement.Return.class));
  }

  /** Whether a jump of this kind leaves the statement. */
  private static boolean jumps(Statement statement, Class<? extends Statement> kind) {
    if (statement instanceof Statement.Loop && kind != Statement.Return.class) {
      return false;
    }
    return kind.isInstance(statement)
        || Trees.blocks(statement).stream()
            .anyMatch(block -> block.stream().anyMatch(inner -> jumps(inner, kind)));
  }

  /** Whether control can reach the end of a block, by Java's rules. */
  private static boolean completes(List<Statement> block) {
    return block.isEmpty() || completes(block.get(block.size() - 1));
  }

  private static boolean completes(Statement statement) {
    if (statement instanceof Statement.If choice) {
      return completes(choice.then()) || completes(choice.otherwise());
    } else if (statement instanceof Statement.Loop loop) {
      return loop.body().stream().anyMatch(inner -> jumps(inner, Statement.Break.class));
    }
    return !(statement instanceof Statement.Return
        || statement instanceof Statement.Break
        || statement instanceof Statement.Continue);
  }
}
