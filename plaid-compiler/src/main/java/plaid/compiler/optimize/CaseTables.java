package plaid.compiler.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import plaid.compiler.ir.Intrinsic;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Rep;
import plaid.compiler.ir.Routine;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;
import plaid.compiler.load.TopLevel;
import plaid.runtime.internal.description.PackageDescription.Kind;

/**
 * Turns a run of cases whose patterns are top-level states into one look-up, which the subject's
 * shape caches, and a binary search for the branch.
 */
final class CaseTables {

  private CaseTables() {}

  static Routine apply(Routine routine) {
    return routine.withBody(block(routine.body()));
  }

  private static List<Statement> block(List<Statement> statements) {
    List<Statement> out = new ArrayList<>();
    for (Statement statement : statements) {
      List<Statement.If> run = run(statement);
      if (run.isEmpty()) {
        out.add(Trees.rebuild(statement, UnaryOperator.identity(), CaseTables::block));
        continue;
      }
      List<TopLevel> patterns =
          run.stream()
              .map(
                  choice -> ((Value.GlobalRead) choice.condition().operands().get(1)).declaration())
              .toList();
      List<List<Statement>> branches = new ArrayList<>();
      run.forEach(choice -> branches.add(block(choice.then())));
      branches.add(block(run.get(run.size() - 1).otherwise()));
      Local index = new Local("case", Rep.LONG, false);
      out.add(
          new Statement.Declare(
              index, new Value.CaseIndex(subject(run.get(0)), patterns), run.get(0).line()));
      out.addAll(search(index, branches, 0, branches.size()));
    }
    return out;
  }

  /**
   * The tests of one subject against top-level states that begin at a statement, each in the last
   * one's else.
   */
  private static List<Statement.If> run(Statement first) {
    List<Statement.If> run = new ArrayList<>();
    List<Statement> next = List.of(first);
    while (next.size() == 1
        && next.get(0) instanceof Statement.If choice
        && choice.condition() instanceof Value.Operation test
        && test.intrinsic() == Intrinsic.MATCHES
        && test.operands().get(1) instanceof Value.GlobalRead pattern
        && pattern.declaration().kind() == Kind.STATE
        && (run.isEmpty() || subject(run.get(0)).equals(subject(choice)))) {
      run.add(choice);
      next = choice.otherwise();
    }
    return run;
  }

  private static Value subject(Statement.If choice) {
    return choice.condition().operands().get(0);
  }

  private static List<Statement> search(
      Local index, List<List<Statement>> branches, int from, int to) {
    if (to - from == 1) {
      return branches.get(from);
    }
    int middle = (from + to) / 2;
    Value isLower =
        new Value.Primitive(
            "<", List.of(new Value.Read(index), new Value.Immediate(middle)), Rep.BOOLEAN);
    return List.of(
        new Statement.If(
            isLower,
            search(index, branches, from, middle),
            search(index, branches, middle, to),
            0));
  }
}
