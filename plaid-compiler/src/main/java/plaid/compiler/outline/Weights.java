package plaid.compiler.outline;

import java.util.IdentityHashMap;
import java.util.List;
import plaid.compiler.ir.StateTerm;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;

/**
 * Estimates the size of code. A unit of weight is some three bytes of bytecode, and up to four
 * times that once the optional passes have added their fast paths.
 */
final class Weights {
  /** The most that a routine may weigh and stay in one piece. */
  static final int WHOLE = 600;

  /** The most that a part may weigh, before it fetches and shares its variables. */
  static final int PART = 320;

  /** The most that one statement's own values may weigh. */
  static final int VALUE = 120;

  /** What a level of nesting adds, which also bounds the depth that javac meets. */
  private static final int NESTING = 3;

  /** javac writes a {@code finally} block once for each way out. */
  private static final int CLEANUP_COPIES = 3;

  /** Far more than any limit, and still safe to add up. */
  private static final long HEAVIEST = 1L << 30;

  private final IdentityHashMap<Statement, Long> known = new IdentityHashMap<>();

  long of(List<Statement> block) {
    long sum = 0;
    for (Statement statement : block) {
      sum += of(statement);
    }
    return sum;
  }

  long of(Statement statement) {
    Long remembered = known.get(statement);
    if (remembered != null) {
      return remembered;
    }
    long weight = ownWeight(statement);
    for (List<Statement> block : Trees.blocks(statement)) {
      weight += NESTING + of(block);
    }
    if (statement instanceof Statement.Try attempt) {
      weight += (CLEANUP_COPIES - 1) * of(attempt.cleanup());
    }
    weight = Math.min(weight, HEAVIEST);
    known.put(statement, weight);
    return weight;
  }

  /** The weight of a statement without the blocks in it. */
  private static int ownWeight(Statement statement) {
    int weight =
        statement instanceof Statement.MemberWrite
                || statement instanceof Statement.Share
                || statement instanceof Statement.Fetch
            ? 3
            : 1;
    for (Value value : Trees.values(statement)) {
      weight += of(value);
    }
    return weight;
  }

  static int of(Value value) {
    int weight = 1;
    if (value instanceof Value.Closure closure) {
      weight += 1 + closure.routine().captures().size();
    } else if (value instanceof Value.MemberRead) {
      weight += 3;
    } else if (value instanceof Value.StateOf state) {
      weight += of(state.term());
    } else if (value instanceof Value.Begin begin) {
      weight += of(begin.term());
    }
    for (Value operand : value.operands()) {
      weight += of(operand);
    }
    return weight;
  }

  /** A term is built by the class's initialiser, which is a method too, but need not be fast. */
  private static int of(StateTerm term) {
    return 2 + Math.min(Trees.size(term), StateTerm.LARGEST_IN_LINE) / 4;
  }
}
