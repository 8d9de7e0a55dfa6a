package plaid.compiler.outline;

import java.util.ArrayList;
import java.util.List;
import plaid.compiler.ir.Intrinsic;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;

/**
 * Spreads a heavy value over statements, on the same line and in the same order: its operands go
 * into variables, and a long list of them into an array. Lowering has bounded its depth already.
 */
final class WideValues {
  private static final int LONGEST_LIST = 16;

  private final List<Statement> out;
  private final int line;

  private WideValues(List<Statement> out, int line) {
    this.out = out;
    this.line = line;
  }

  static List<Statement> narrow(List<Statement> block) {
    List<Statement> out = new ArrayList<>();
    for (Statement statement : block) {
      WideValues values = new WideValues(out, statement.line());
      out.add(Trees.rebuild(statement, values::narrow, WideValues::narrow));
    }
    return out;
  }

  private Value narrow(Value value) {
    if (Weights.of(value) <= Weights.VALUE) {
      return value;
    } else if (value instanceof Value.Array array) {
      return gather(array.operands());
    } else if (value instanceof Value.Invoke invoke) {
      return new Value.Invoke(
          settle(invoke.code()), settle(invoke.self()), list(invoke.arguments()));
    } else if (value instanceof Value.StateOf state) {
      return new Value.StateOf(state.term(), list(state.operands()));
    } else if (value instanceof Value.Begin begin) {
      return new Value.Begin(begin.term(), list(begin.operands()), begin.action(), begin.target());
    } else if (value instanceof Value.Finish finish) {
      return new Value.Finish(
          settle(finish.assembly()),
          finish.action(),
          finish.target(),
          list(finish.supplied()),
          finish.names());
    }
    return Trees.rebuild(value, this::settle);
  }

  private List<Value> list(List<Value> values) {
    return values.size() > LONGEST_LIST
        ? List.of(gather(values))
        : values.stream().map(this::settle).toList();
  }

  private Value gather(List<Value> values) {
    Value array = declare(Intrinsic.NEW_ARRAY.of(new Value.Immediate(values.size())));
    for (int i = 0; i < values.size(); i++) {
      Value store = Intrinsic.SET_ELEMENT.of(array, new Value.Immediate(i), narrow(values.get(i)));
      out.add(new Statement.Evaluate(store, line));
    }
    return array;
  }

  /** Evaluates a value now, unless it will be the same later. */
  private Value settle(Value value) {
    return value.isStable() || value instanceof Value.Immediate || value instanceof Value.ThisFile
        ? value
        : declare(narrow(value));
  }

  private Value declare(Value value) {
    Local local = new Local("t", value instanceof Value.Array ? Rep.ARRAY : value.rep(), false);
    out.add(new Statement.Declare(local, value, line));
    return new Value.Read(local);
  }
}
