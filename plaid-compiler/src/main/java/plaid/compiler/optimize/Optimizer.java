package plaid.compiler.optimize;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import plaid.compiler.ir.Routine;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;
import plaid.compiler.load.TopLevel;
import plaid.compiler.source.CompilerBug;

/** Runs the optional passes over a whole lowered program. */
public final class Optimizer {
  /**
   * A declaration in more parts than this is thousands of statements long. Such code seldom runs
   * twice, and fast paths would multiply javac's time and memory, so its parts get none.
   */
  private static final int MOST_PARTS = 100;

  private Optimizer() {}

  public static Map<TopLevel.Source, Value> optimize(Map<TopLevel.Source, Value> program) {
    NumberHints hints = new NumberHints(program);
    Conventions conventions = new Conventions(program, hints);
    Map<TopLevel.Source, Value> optimized = new LinkedHashMap<>();
    program.forEach(
        (declared, value) -> {
          boolean isVast = partsOf(value) > MOST_PARTS;
          UnaryOperator<Routine> passes =
              routine ->
                  isVast && routine.kind() == Routine.Kind.PART
                      ? routine
                      : CaseTables.apply(
                          Unboxing.apply(
                              routine, conventions.of(routine, declared), hints, conventions));
          optimized.put(
              declared, CompilerBug.at(declared.place(), () -> Trees.mapRoutines(value, passes)));
        });
    return optimized;
  }

  private static int partsOf(Value declaration) {
    AtomicInteger parts = new AtomicInteger();
    Trees.mapRoutines(
        declaration,
        routine -> {
          parts.addAndGet(routine.kind() == Routine.Kind.PART ? 1 : 0);
          return routine;
        });
    return parts.get();
  }
}
