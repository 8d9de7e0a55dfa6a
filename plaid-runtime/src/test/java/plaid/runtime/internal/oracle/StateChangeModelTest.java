package plaid.runtime.internal.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.lifecycle.BeforeProperty;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import plaid.runtime.internal.oracle.Machine.View;
import plaid.runtime.internal.oracle.Refusal.Reason;
import plaid.runtime.internal.oracle.Syntax.Action;
import plaid.runtime.internal.oracle.Syntax.Change;
import plaid.runtime.internal.oracle.Syntax.Statement;

/** The runtime, with its shapes and caches, cannot be told from a naive model of the rules. */
class StateChangeModelTest {
  private static final String DONE = "done";

  /** Indexes, which wrap around, so that any list of steps fits any program and can be shrunk. */
  record Step(int statement, int target, int argument) {}

  private record Outcome(String result, List<Integer> initializersRun, View target) {}

  @Property(tries = 150, seed = "2011", edgeCases = EdgeCasesMode.NONE)
  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  void theRuntimeAgreesWithTheModel(
      @ForAll("programs") Program program, @ForAll("steps") List<Step> steps) {
    Machine model = new NaiveMachine(program);
    Machine runtime = new RealMachine(program);
    List<String> history = new ArrayList<>();
    for (Step step : steps) {
      Statement statement = at(program.statements(), step.statement());
      String target = at(Program.OBJECTS, step.target());
      String argument = at(program.arguments(), step.argument());
      history.add(target + ": " + statement + " where it is " + argument);

      View before = model.view(target);
      Outcome expected;
      try {
        expected = run(model, statement, target, argument, history.size());
      } catch (Unspecified e) {
        history.remove(history.size() - 1);
        Statistics.label("outcomes").collect("any", "unspecified");
        continue;
      }
      Outcome actual = run(runtime, statement, target, argument, history.size());
      assertThat(actual).as(() -> String.join("\n", history)).isEqualTo(expected);
      if (!actual.result().equals(DONE)) {
        assertThat(actual.target()).as("the target of a refused step").isEqualTo(before);
      }
      count(statement, before, expected);
    }
    // Had two objects come to share storage, a step would have changed more than its target.
    for (String object : Program.OBJECTS) {
      assertThat(runtime.view(object))
          .as(() -> String.join("\n", history))
          .isEqualTo(model.view(object));
    }
  }

  private static Outcome run(
      Machine machine, Statement statement, String target, String argument, int step) {
    String result = DONE;
    machine.effects().startStep(step);
    try {
      machine.run(statement, target, argument, step);
    } catch (Refusal refusal) {
      result = refusal.reason.name();
    }
    return new Outcome(result, machine.effects().log(), machine.view(target));
  }

  private static void count(Statement statement, View before, Outcome outcome) {
    String kind =
        statement instanceof Change change
            ? change.action().name()
            : statement.getClass().getSimpleName();
    Statistics.label("outcomes").collect(kind, outcome.result());
    if (kind.equals("UPDATE") && outcome.result().equals(DONE)) {
      View after = outcome.target();
      boolean left = !after.matches().containsAll(before.matches());
      boolean entered = !before.matches().containsAll(after.matches());
      Statistics.label("states left and entered").collect(left, entered);
      Statistics.label("more than five fields").collect(fields(after) > 5);
    }
  }

  private static long fields(View view) {
    return view.members().values().stream()
        .filter(shown -> !shown.equals(View.ABSTRACT) && !shown.startsWith(View.method("")))
        .count();
  }

  /** Without this, a generator whose changes were all refused would pass. */
  @BeforeProperty
  void requireCoverage() {
    for (Action action : Action.values()) {
      require("outcomes", 100, action.name(), DONE);
      for (Reason reason :
          List.of(
              Reason.REPEATED_TAG,
              Reason.CONFLICT,
              Reason.NO_SUCH_NAME,
              Reason.NO_SUCH_STATE,
              Reason.INITIALIZER_THREW)) {
        require("outcomes", 5, action.name(), reason.name());
      }
    }
    Statistics.label("outcomes")
        .coverage(seen -> seen.check("any", "unspecified").percentage(percent -> percent < 10));
    for (String kind : List.of("Hold", "Freeze", "Assign", "Redeclare")) {
      require("outcomes", 100, kind, DONE);
    }
    require("outcomes", 100, "Assign", Reason.MISSING_MEMBER.name());
    require("outcomes", 100, "Assign", Reason.NOT_A_VAR.name());
    for (boolean left : List.of(true, false)) {
      require("states left and entered", 100, left, true);
      require("states left and entered", 100, left, false);
    }
    require("more than five fields", 300, true);
    require("more than five fields", 300, false);
  }

  private static void require(String label, int least, Object... values) {
    Statistics.label(label).coverage(seen -> seen.check(values).count(count -> count >= least));
  }

  private static <T> T at(List<T> list, int index) {
    return list.get(index % list.size());
  }

  @Provide
  Arbitrary<Program> programs() {
    return Arbitraries.randomValue(ProgramGenerator::generate);
  }

  @Provide
  Arbitrary<List<Step>> steps() {
    Arbitrary<Integer> index =
        Arbitraries.integers().between(0, 999).withDistribution(RandomDistribution.uniform());
    return Combinators.combine(index, index, index)
        .as(Step::new)
        .list()
        .ofMaxSize(120)
        .withSizeDistribution(RandomDistribution.uniform());
  }
}
