package plaid.compiler.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Walks and rebuilds the lowered form. */
public final class Trees {
  private Trees() {}

  /** Visits statements and those nested in them, in order, but not other routines. */
  public static void forEachStatement(List<Statement> statements, Consumer<Statement> action) {
    for (Statement statement : statements) {
      action.accept(statement);
      blocks(statement).forEach(block -> forEachStatement(block, action));
    }
  }

  /** Visits a value and its operands, outermost first, but not other routines. */
  public static void forEachValue(Value value, Consumer<Value> action) {
    action.accept(value);
    value.operands().forEach(operand -> forEachValue(operand, action));
  }

  /** The lists of statements directly in a statement. */
  public static List<List<Statement>> blocks(Statement statement) {
    if (statement instanceof Statement.If choice) {
      return List.of(choice.then(), choice.otherwise());
    } else if (statement instanceof Statement.Try attempt) {
      return List.of(attempt.body(), attempt.handler(), attempt.cleanup());
    }
    return statement instanceof Statement.Loop loop ? List.of(loop.body()) : List.of();
  }

  /** The values that a statement itself evaluates. */
  public static List<Value> values(Statement statement) {
    List<Value> values = new ArrayList<>();
    UnaryOperator<Value> note =
        value -> {
          values.add(value);
          return value;
        };
    rebuild(statement, note, UnaryOperator.identity());
    return values;
  }

  /** A statement with its own values, and the lists directly in it, replaced. */
  public static Statement rebuild(
      Statement statement, UnaryOperator<Value> value, UnaryOperator<List<Statement>> block) {
    if (statement instanceof Statement.Declare s && s.value() != null) {
      return new Statement.Declare(s.local(), value.apply(s.value()), s.line());
    } else if (statement instanceof Statement.Assign s) {
      return new Statement.Assign(s.local(), value.apply(s.value()), s.line());
    } else if (statement instanceof Statement.Evaluate s) {
      return new Statement.Evaluate(value.apply(s.value()), s.line());
    } else if (statement instanceof Statement.MemberWrite s) {
      return new Statement.MemberWrite(
          value.apply(s.receiver()), s.name(), value.apply(s.value()), s.line());
    } else if (statement instanceof Statement.GlobalWrite s) {
      return new Statement.GlobalWrite(s.declaration(), value.apply(s.value()), s.line());
    } else if (statement instanceof Statement.If s) {
      return new Statement.If(
          value.apply(s.condition()), block.apply(s.then()), block.apply(s.otherwise()), s.line());
    } else if (statement instanceof Statement.Loop s) {
      return new Statement.Loop(block.apply(s.body()));
    } else if (statement instanceof Statement.Return s) {
      return new Statement.Return(value.apply(s.value()), s.line());
    } else if (statement instanceof Statement.Try s) {
      return new Statement.Try(
          block.apply(s.body()), s.thrown(), block.apply(s.handler()), block.apply(s.cleanup()));
    }
    return statement;
  }

  /**
   * A value with its operands replaced, and with the methods in its state term, which are values
   * too.
   */
  public static Value rebuild(Value value, UnaryOperator<Value> change) {
    UnaryOperator<List<Value>> all = values -> values.stream().map(change).toList();
    if (value instanceof Value.Array v) {
      return new Value.Array(all.apply(v.operands()));
    } else if (value instanceof Value.Operation v) {
      return new Value.Operation(v.intrinsic(), all.apply(v.operands()));
    } else if (value instanceof Value.Not v) {
      return new Value.Not(change.apply(v.operand()));
    } else if (value instanceof Value.MethodLookup v) {
      return new Value.MethodLookup(change.apply(v.receiver()), v.name(), v.argumentTypes());
    } else if (value instanceof Value.Invoke v) {
      return new Value.Invoke(
          change.apply(v.code()), change.apply(v.self()), all.apply(v.arguments()));
    } else if (value instanceof Value.DirectCall v) {
      return new Value.DirectCall(v.function(), all.apply(v.operands()));
    } else if (value instanceof Value.MemberRead v) {
      return new Value.MemberRead(change.apply(v.receiver()), v.name());
    } else if (value instanceof Value.StateOf v) {
      return new Value.StateOf(rebuild(v.term(), change), all.apply(v.operands()));
    } else if (value instanceof Value.Begin v) {
      return new Value.Begin(
          rebuild(v.term(), change), all.apply(v.operands()), v.action(), change.apply(v.target()));
    } else if (value instanceof Value.RunTo v) {
      return new Value.RunTo(change.apply(v.assembly()), v.supplied());
    } else if (value instanceof Value.Finish v) {
      return new Value.Finish(
          change.apply(v.assembly()),
          v.action(),
          change.apply(v.target()),
          all.apply(v.supplied()),
          v.names());
    }
    return value;
  }

  private static StateTerm rebuild(StateTerm term, UnaryOperator<Value> change) {
    UnaryOperator<List<StateTerm.Item>> items =
        all -> all.stream().map(item -> rebuild(item, change)).toList();
    if (term instanceof StateTerm.Members t) {
      return new StateTerm.Members(items.apply(t.items()));
    } else if (term instanceof StateTerm.Specialization t) {
      return new StateTerm.Specialization(rebuild(t.base(), change), items.apply(t.items()));
    } else if (term instanceof StateTerm.Composition t) {
      return new StateTerm.Composition(
          t.parts().stream().map(part -> rebuild(part, change)).toList());
    } else if (term instanceof StateTerm.Tagged t) {
      return new StateTerm.Tagged(
          t.parent() == null ? null : rebuild(t.parent(), change), rebuild(t.body(), change));
    }
    return term;
  }

  private static StateTerm.Item rebuild(StateTerm.Item item, UnaryOperator<Value> change) {
    return item instanceof StateTerm.Definition member
            && member.origin() instanceof StateTerm.Fixed fixed
        ? member.from(new StateTerm.Fixed(change.apply(fixed.value())))
        : item;
  }

  /** The members that a state term defines. */
  public static Stream<StateTerm.Definition> definitions(StateTerm term) {
    if (term instanceof StateTerm.Members t) {
      return t.items().stream()
          .filter(StateTerm.Definition.class::isInstance)
          .map(StateTerm.Definition.class::cast);
    } else if (term instanceof StateTerm.Specialization t) {
      return Stream.concat(definitions(t.base()), definitions(new StateTerm.Members(t.items())));
    } else if (term instanceof StateTerm.Composition t) {
      return t.parts().stream().flatMap(Trees::definitions);
    } else if (term instanceof StateTerm.Tagged t) {
      return Stream.concat(
          Stream.ofNullable(t.parent()).flatMap(Trees::definitions), definitions(t.body()));
    }
    return Stream.empty();
  }

  /** Replaces every routine in a value, at any depth, innermost first. */
  public static Value mapRoutines(Value value, UnaryOperator<Routine> change) {
    if (value instanceof Value.Closure closure) {
      Routine routine = closure.routine();
      return new Value.Closure(change.apply(routine.withBody(mapRoutines(routine.body(), change))));
    }
    return rebuild(value, operand -> mapRoutines(operand, change));
  }

  private static List<Statement> mapRoutines(
      List<Statement> statements, UnaryOperator<Routine> change) {
    return statements.stream()
        .map(
            s ->
                rebuild(
                    s, value -> mapRoutines(value, change), block -> mapRoutines(block, change)))
        .toList();
  }

  /** How many terms and items there are. */
  public static int size(StateTerm term) {
    if (term instanceof StateTerm.Members t) {
      return 1 + t.items().size();
    } else if (term instanceof StateTerm.Specialization t) {
      return 1 + size(t.base()) + t.items().size();
    } else if (term instanceof StateTerm.Composition t) {
      return 1 + t.parts().stream().mapToInt(Trees::size).sum();
    } else if (term instanceof StateTerm.Tagged t) {
      return 1 + (t.parent() == null ? 0 : size(t.parent())) + size(t.body());
    }
    return 1;
  }

  /** How many statements and values there are, not counting those of other routines. */
  public static int size(List<Statement> statements) {
    int[] size = {0};
    forEachStatement(
        statements,
        statement -> {
          size[0]++;
          values(statement).forEach(value -> forEachValue(value, each -> size[0]++));
        });
    return size[0];
  }
}
