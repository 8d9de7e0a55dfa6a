package plaid.compiler.lower;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import plaid.compiler.ir.Intrinsic;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;
import plaid.compiler.load.TopLevel;

/** Makes every routine and every turn of a loop ask whether the REPL's user has interrupted it. */
public final class Polls {
  private Polls() {}

  public static Map<TopLevel.Source, Value> insert(Map<TopLevel.Source, Value> program) {
    Map<TopLevel.Source, Value> polling = new LinkedHashMap<>();
    program.forEach(
        (declared, value) ->
            polling.put(
                declared,
                Trees.mapRoutines(value, routine -> routine.withBody(polled(routine.body())))));
    return polling;
  }

  private static List<Statement> polled(List<Statement> body) {
    return Stream.concat(
            Stream.of(new Statement.Evaluate(Intrinsic.POLL.of(), 0)), inLoops(body).stream())
        .toList();
  }

  private static List<Statement> inLoops(List<Statement> statements) {
    return statements.stream()
        .map(
            statement ->
                statement instanceof Statement.Loop loop
                    ? new Statement.Loop(polled(loop.body()))
                    : Trees.rebuild(statement, UnaryOperator.identity(), Polls::inLoops))
        .toList();
  }
}
