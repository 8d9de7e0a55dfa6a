package plaid.compiler.outline;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import plaid.compiler.ir.Intrinsic;
import plaid.compiler.ir.Local;
import plaid.compiler.ir.Routine;
import plaid.compiler.ir.Statement;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;

/**
 * Lets the parts of a routine reach one another's variables.
 *
 * <p>Each call of the routine makes one array, and hands it to every part. A variable that is used
 * outside the method that declares it has a slot there, written when it is declared and fetched
 * where another method first needs it. If it is also assigned, it becomes a cell, just as if a
 * closure had captured it. Closures never see the array, so one slot can serve every pass of a
 * loop.
 */
final class Sharing {
  private final Local array;
  private final Map<Local, Integer> slots = new LinkedHashMap<>();
  private final Set<Local> assigned = new HashSet<>();

  /** The shared variables that no closure captures. */
  private final Set<Local> unseen = new HashSet<>();

  private Sharing(Local array) {
    this.array = array;
  }

  /** Rewrites a routine that has been split, whose parts take this array. */
  static Routine connect(Routine routine, Local array) {
    return new Sharing(array).rewrite(routine);
  }

  private Routine rewrite(Routine routine) {
    List<Local> given = new ArrayList<>(routine.parameters());
    given.add(routine.self());
    given.addAll(routine.captures());
    findShared(routine.body(), given);
    for (Local shared : slots.keySet()) {
      if (!shared.isCaptured()) {
        unseen.add(shared);
      }
      shared.markCaptured();
      if (assigned.contains(shared)) {
        shared.markReassigned();
      }
    }

    List<Statement> body = new ArrayList<>();
    body.add(
        new Statement.Declare(array, Intrinsic.NEW_ARRAY.of(new Value.Immediate(slots.size())), 0));
    List<Local> parameters = new ArrayList<>();
    for (Local parameter : routine.parameters()) {
      Local incoming =
          parameter.isCell() ? new Local(parameter.name(), parameter.rep(), false) : parameter;
      parameters.add(incoming);
      if (parameter.isCell()) {
        body.add(new Statement.Declare(parameter, new Value.Read(incoming), 0));
      }
    }
    given.forEach(local -> share(local, body));
    body.addAll(block(routine.body(), new HashSet<>(given)));
    return routine.withBody(body).withVariables(parameters, routine.captures());
  }

  private void findShared(List<Statement> method, List<Local> given) {
    Set<Local> own = new HashSet<>(given);
    own.add(array);
    Trees.forEachStatement(
        method,
        statement -> {
          for (Local used : Variables.usedBy(statement)) {
            if (!own.contains(used)) {
              slots.putIfAbsent(used, slots.size());
            }
          }
          Local declared = Variables.declaredBy(statement);
          if (declared != null) {
            own.add(declared);
          }
          if (statement instanceof Statement.Assign assign) {
            assigned.add(assign.local());
          }
          forCalledPart(statement, part -> findShared(part.body(), List.of()));
        });
  }

  private static void forCalledPart(Statement statement, Consumer<Routine> action) {
    for (Value value : Trees.values(statement)) {
      if (value instanceof Value.Invoke invoke && invoke.part() != null) {
        action.accept(invoke.part());
      }
    }
  }

  private List<Statement> block(List<Statement> block, Set<Local> outer) {
    Set<Local> inScope = new HashSet<>(outer);
    List<Statement> out = new ArrayList<>();
    for (Statement statement : block) {
      Variables.usedBy(statement).forEach(used -> fetch(used, inScope, out));
      if (statement instanceof Statement.Loop loop && callsNoPart(loop)) {
        Set<Local> outside = LoopCopies.declaredOutside(loop);
        outside.forEach(used -> fetch(used, inScope, out));
        List<Local> copied = outside.stream().filter(unseen::contains).toList();
        out.addAll(LoopCopies.around(new Statement.Loop(block(loop.body(), inScope)), copied));
      } else if (statement instanceof Statement.Try attempt) {
        out.add(attempt(attempt, inScope));
      } else if (statement instanceof Statement.Declare declare
          && declare.value() == null
          && declare.local().isCell()) {
        out.add(new Statement.Declare(declare.local(), Value.Constant.UNIT, 0));
      } else {
        out.add(Trees.rebuild(statement, this::call, inner -> block(inner, inScope)));
      }
      Local declared = Variables.declaredBy(statement);
      if (declared != null && !(statement instanceof Statement.Try)) {
        inScope.add(declared);
        share(declared, out);
      }
    }
    return out;
  }

  private Statement attempt(Statement.Try attempt, Set<Local> inScope) {
    List<Statement> handler = new ArrayList<>();
    Set<Local> inHandler = new HashSet<>(inScope);
    if (attempt.thrown() != null) {
      inHandler.add(attempt.thrown());
      share(attempt.thrown(), handler);
    }
    handler.addAll(block(attempt.handler(), inHandler));
    return new Statement.Try(
        block(attempt.body(), inScope),
        attempt.thrown(),
        handler,
        block(attempt.cleanup(), inScope));
  }

  private Value call(Value value) {
    if (value instanceof Value.Invoke invoke && invoke.part() != null) {
      Routine part = invoke.part();
      return new Value.Invoke(
          new Value.Closure(part.withBody(block(part.body(), Set.of()))),
          invoke.self(),
          invoke.arguments());
    }
    return value;
  }

  private static boolean callsNoPart(Statement.Loop loop) {
    List<Routine> called = new ArrayList<>();
    Trees.forEachStatement(loop.body(), statement -> forCalledPart(statement, called::add));
    return called.isEmpty();
  }

  private void share(Local local, List<Statement> out) {
    if (slots.containsKey(local)) {
      out.add(new Statement.Share(array, slots.get(local), local));
    }
  }

  private void fetch(Local local, Set<Local> inScope, List<Statement> out) {
    if (slots.containsKey(local) && inScope.add(local)) {
      out.add(new Statement.Fetch(array, slots.get(local), local));
    }
  }
}
