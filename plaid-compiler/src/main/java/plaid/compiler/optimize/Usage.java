package plaid.compiler.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Routine;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;

/** How a routine uses its locals, which decides whether unboxing one would gain or lose. */
final class Usage {
  private final Set<Local> computed = new HashSet<>();
  private final Set<Local> copied = new HashSet<>();
  private final Map<Local, Local> sources = new HashMap<>();
  private final Set<Local> operands = new HashSet<>();
  private final Set<Local> neededBoxed = new HashSet<>();
  private final List<Value> results = new ArrayList<>();

  private final NumberHints hints;

  Usage(Routine routine, NumberHints hints) {
    this.hints = hints;
    copied.addAll(routine.parameters());
    Trees.forEachStatement(routine.body(), this::note);
  }

  private void note(Statement statement) {
    Local target =
        statement instanceof Statement.Declare d
            ? d.local()
            : statement instanceof Statement.Assign a ? a.local() : null;
    for (Value value : Trees.values(statement)) {
      if (target != null
          && (Arithmetic.isOperation(value)
              || value instanceof Value.DirectCall
              || (hints.family(value) != null && hints.isOnlyNumber(value))
              || NumericCall.of(value) != null)) {
        computed.add(target);
      } else if (target != null) {
        copied.add(target);
        if (value instanceof Value.Read source) {
          sources.put(target, source.local());
        }
      } else if (statement instanceof Statement.Return) {
        results.add(value);
      }
      note(
          value,
          target != null
              || statement instanceof Statement.MemberWrite
              || statement instanceof Statement.GlobalWrite
              || statement instanceof Statement.Return);
    }
  }

  private void note(Value value, boolean unboxedWillDo) {
    if (value instanceof Value.Read read && !unboxedWillDo) {
      neededBoxed.add(read.local());
    }
    NumericCall call = NumericCall.of(value);
    boolean numeric =
        call != null
            || value instanceof Value.DirectCall
            || Arithmetic.isOperation(value)
            || Arithmetic.isComparison(value)
            || hints.readsElement(value)
            || hints.writesElement(value);
    for (Value operand : call != null ? call.operands() : value.operands()) {
      boolean isReceiver =
          call == null && value instanceof Value.Invoke invoke && operand.equals(invoke.self());
      boolean unboxed =
          !isReceiver
              && (numeric || (hints.family(value) != null && hints.of(operand) == Rep.LONG));
      if (unboxed && operand instanceof Value.Read read) {
        operands.add(read.local());
      }
      note(operand, unboxed);
    }
  }

  /** The locals that arithmetic assigns, and those that only arithmetic needs. */
  Set<Local> gaining() {
    Set<Local> gaining = new HashSet<>(computed);
    for (Local local : copied) {
      if ((operands.contains(local) || computed.contains(sources.get(local)))
          && !neededBoxed.contains(local)) {
        gaining.add(local);
        // The parameters of a method that calls itself last are used only through such copies.
        Local source = sources.get(local);
        if (source != null && copied.contains(source) && !neededBoxed.contains(source)) {
          gaining.add(source);
        }
      }
    }
    gaining.removeIf(local -> local.rep() != Rep.OBJECT || local.isCaptured());
    return gaining;
  }

  /** What the routine returns. */
  List<Value> results() {
    return results;
  }
}
