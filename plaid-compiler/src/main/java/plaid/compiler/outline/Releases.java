package plaid.compiler.outline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Routine;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;
import plaid.compiler.load.TopLevel;

/**
 * Clears temporaries after their last use, in the functions that a program or a test starts at.
 *
 * <p>The JVM's interpreter keeps alive whatever a local has held, so a field's value that such a
 * function had once read would outlive the field for as long as the program ran. Other routines
 * return or are compiled soon enough, and the extra code would count against their inlining.
 */
public final class Releases {
  /** Keeps a routine of the largest size within what HotSpot compiles. */
  private static final int MOST = 100;

  private int count;

  private Releases() {}

  /** Runs last, since it assigns variables that the other passes take to be constant. */
  public static Map<TopLevel.Source, Value> insert(Map<TopLevel.Source, Value> program) {
    Map<TopLevel.Source, Value> result = new LinkedHashMap<>(program);
    result.replaceAll(
        (declared, value) ->
            value instanceof Value.Closure closure && mayStartAProgram(closure.routine())
                ? new Value.Closure(
                    closure.routine().withBody(new Releases().in(closure.routine().body())))
                : value);
    return result;
  }

  private static boolean mayStartAProgram(Routine routine) {
    return routine.kind() == Routine.Kind.FUNCTION
        && (routine.parameters().isEmpty() || routine.name().equals("main"));
  }

  private List<Statement> in(List<Statement> block) {
    Map<Local, Integer> lastUses = new LinkedHashMap<>();
    for (int i = 0; i < block.size(); i++) {
      int position = i;
      if (block.get(i) instanceof Statement.Declare declare && holdsAnObject(declare)) {
        lastUses.put(declare.local(), position);
      }
      Trees.forEachStatement(
          List.of(block.get(i)),
          statement ->
              Variables.usedBy(statement).forEach(local -> lastUses.replace(local, position)));
    }
    List<Statement> result = new ArrayList<>();
    for (int i = 0; i < block.size(); i++) {
      Statement statement = block.get(i);
      for (Map.Entry<Local, Integer> use : lastUses.entrySet()) {
        if (use.getValue() == i - 1 && count++ < MOST) {
          result.add(new Statement.Assign(use.getKey(), Value.Constant.UNIT, 0));
        }
      }
      result.add(
          statement instanceof Statement.Loop
              ? statement
              : Trees.rebuild(statement, value -> value, this::in));
    }
    return result;
  }

  private static boolean holdsAnObject(Statement.Declare declare) {
    Local local = declare.local();
    return local.isTemporary() && local.rep() == Rep.OBJECT && !local.isCell();
  }
}
