package plaid.compiler.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import plaid.compiler.ir.Intrinsic;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Routine;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;

/**
 * Gives a routine that captures many variables one array instead. The array is filled just before
 * the statement that makes the closure, which is as good as in it: what is captured is a constant
 * or a cell.
 */
final class WideClosures {
  private static final int MOST_CAPTURES = 48;

  /** What goes into the array of each routine that has been given one. */
  private final Map<Local, List<Local>> contents = new HashMap<>();

  /** Rewrites a routine, after all the routines in it. */
  Routine narrow(Routine routine) {
    List<Statement> body = contents.isEmpty() ? routine.body() : fillArrays(routine.body());
    List<Local> captures = routine.captures();
    if (captures.size() <= MOST_CAPTURES) {
      return routine.withBody(body);
    }
    Local array = new Local("captures", Rep.ARRAY, false);
    array.markCaptured();
    contents.put(array, captures);
    List<Statement> whole = new ArrayList<>();
    for (int i = 0; i < captures.size(); i++) {
      whole.add(new Statement.Fetch(array, i, captures.get(i)));
    }
    whole.addAll(body);
    return routine.withBody(whole).withVariables(routine.parameters(), List.of(array));
  }

  private List<Statement> fillArrays(List<Statement> block) {
    List<Statement> out = new ArrayList<>();
    for (Statement statement : block) {
      for (Local used : Variables.usedBy(statement)) {
        if (contents.containsKey(used)) {
          fill(used, contents.remove(used), out);
        }
      }
      out.add(Trees.rebuild(statement, value -> value, this::fillArrays));
    }
    return out;
  }

  private static void fill(Local array, List<Local> captures, List<Statement> out) {
    out.add(
        new Statement.Declare(
            array, Intrinsic.NEW_ARRAY.of(new Value.Immediate(captures.size())), 0));
    for (int i = 0; i < captures.size(); i++) {
      out.add(new Statement.Share(array, i, captures.get(i)));
    }
  }
}
