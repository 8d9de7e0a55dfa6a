package plaid.compiler.protocol;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import plaid.compiler.source.Diagnostic;

/** The check that is always on: members that are certainly missing, and cases that never match. */
public final class ProtocolCheck {
  /** How many routines may wait at once to learn what the next one returns. */
  private static final int MOST_WAITING = 32;

  private final Transitions transitions;
  private final Shape.Table shapes;
  private final Consumer<Diagnostic> report;
  private final Map<Routine, List<Shape>> results = new HashMap<>();
  private int waiting;

  private ProtocolCheck(Transitions transitions, Consumer<Diagnostic> report) {
    this.transitions = transitions;
    this.shapes = new Shape.Table(transitions.routines());
    this.report = report;
  }

  /** Checks a program that has no errors. */
  public static void check(Transitions transitions, Consumer<Diagnostic> report) {
    transitions.routines().all().forEach(new ProtocolCheck(transitions, report)::result);
    UnreachableCases.check(transitions.routines(), report);
  }

  Routines routines() {
    return transitions.routines();
  }

  Shape.Table shapes() {
    return shapes;
  }

  /**
   * Checks a routine, once. Returns the shapes of its result if that is an object that nothing else
   * refers to, and otherwise none.
   */
  List<Shape> result(Routine routine) {
    List<Shape> known = results.get(routine);
    if (known != null || !routine.makesObjects() || waiting == MOST_WAITING) {
      return known == null ? List.of() : known;
    }
    results.put(routine, List.of());
    Findings findings = new Findings();
    waiting++;
    Flow end = new Interpreter(this, findings).run(routine);
    waiting--;
    findings.failures().forEach(failure -> report.accept(Warnings.of(failure, transitions)));
    List<Shape> result =
        end == null
            ? List.of()
            : List.copyOf(end.objects().getOrDefault(end.value(), Map.of()).keySet());
    results.put(routine, result);
    return result;
  }
}
