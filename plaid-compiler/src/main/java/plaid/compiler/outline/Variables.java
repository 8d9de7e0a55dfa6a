package plaid.compiler.outline;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;

/** The variables that a statement itself names, apart from the blocks in it. */
final class Variables {
  private Variables() {}

  /** Those that it reads, assigns or captures. */
  static Set<Local> usedBy(Statement statement) {
    Set<Local> used = new LinkedHashSet<>();
    if (statement instanceof Statement.Assign assign) {
      used.add(assign.local());
    } else if (statement instanceof Statement.Fetch fetch) {
      used.add(fetch.array());
    } else if (statement instanceof Statement.Share share) {
      used.add(share.array());
      used.add(share.local());
    }
    Trees.values(statement).forEach(value -> collect(value, used));
    return used;
  }

  /** Rebuilding reaches what is no operand, such as the target of a state change. */
  private static Value collect(Value value, Set<Local> used) {
    if (value instanceof Value.Read read) {
      used.add(read.local());
    } else if (value instanceof Value.Unboxed unboxed) {
      unboxed.parts().forEach(part -> collect(part, used));
    } else if (value instanceof Value.Closure closure) {
      used.addAll(closure.routine().captures());
    }
    return Trees.rebuild(value, operand -> collect(operand, used));
  }

  static @Nullable Local declaredBy(Statement statement) {
    if (statement instanceof Statement.Declare declare) {
      return declare.local();
    } else if (statement instanceof Statement.Fetch fetch) {
      return fetch.local();
    }
    return statement instanceof Statement.Try attempt ? attempt.thrown() : null;
  }
}
