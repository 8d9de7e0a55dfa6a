package plaid.compiler.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;

/**
 * Runs a loop on plain copies of the variables that it shares with other parts, so that it is as
 * fast as in a small method. The loop must call no part, and no closure may see the variables.
 */
final class LoopCopies {
  private final Map<Local, Local> copies = new HashMap<>();

  private LoopCopies() {}

  /** The variables that a loop uses and does not declare. */
  static Set<Local> declaredOutside(Statement.Loop loop) {
    Set<Local> used = new LinkedHashSet<>();
    Trees.forEachStatement(loop.body(), statement -> used.addAll(Variables.usedBy(statement)));
    Trees.forEachStatement(loop.body(), statement -> used.remove(Variables.declaredBy(statement)));
    return used;
  }

  /** The loop, with these variables copied in before it, and out however it ends. */
  static List<Statement> around(Statement.Loop loop, List<Local> shared) {
    Set<Local> assigned = new LinkedHashSet<>();
    Trees.forEachStatement(
        loop.body(),
        statement -> {
          if (statement instanceof Statement.Assign assign) {
            assigned.add(assign.local());
          }
        });
    LoopCopies renaming = new LoopCopies();
    List<Statement> out = new ArrayList<>();
    List<Statement> copyBack = new ArrayList<>();
    for (Local local : shared) {
      Local copy = new Local(local.name(), local.rep(), assigned.contains(local));
      renaming.copies.put(local, copy);
      out.add(new Statement.Declare(copy, new Value.Read(local), 0));
      if (copy.isReassigned()) {
        copyBack.add(new Statement.Assign(local, new Value.Read(copy), 0));
      }
    }
    List<Statement> renamed = renaming.block(List.of(loop));
    out.addAll(
        copyBack.isEmpty()
            ? renamed
            : List.of(new Statement.Try(renamed, null, List.of(), copyBack)));
    return out;
  }

  private List<Statement> block(List<Statement> block) {
    return block.stream().map(this::statement).toList();
  }

  private Statement statement(Statement statement) {
    return statement instanceof Statement.Assign assign
        ? new Statement.Assign(copyOf(assign.local()), value(assign.value()), assign.line())
        : Trees.rebuild(statement, this::value, this::block);
  }

  private Value value(Value value) {
    return value instanceof Value.Read read
        ? new Value.Read(copyOf(read.local()))
        : Trees.rebuild(value, this::value);
  }

  private Local copyOf(Local local) {
    return copies.getOrDefault(local, local);
  }
}
