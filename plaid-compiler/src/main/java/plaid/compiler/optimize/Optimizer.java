package plaid.compiler.optimize;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import plaid.compiler.ir.Convention;
import plaid.compiler.ir.Routine;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;
import plaid.compiler.load.TopLevel;

/** Runs the optional passes over a whole lowered program. */
public final class Optimizer {
  private Optimizer() {}

  public static Map<TopLevel.Source, Value> optimize(Map<TopLevel.Source, Value> program) {
    NumberHints hints = new NumberHints(program);
    Map<TopLevel.Source, Convention> conventions = new HashMap<>();
    program.forEach(
        (declared, value) -> {
          if (value instanceof Value.Closure function) {
            Unboxing.convention(function.routine(), hints)
                .ifPresent(convention -> conventions.put(declared, convention));
          }
        });
    Map<TopLevel.Source, Value> optimized = new LinkedHashMap<>();
    program.forEach(
        (declared, value) -> {
          UnaryOperator<Routine> unbox =
              routine ->
                  Unboxing.apply(
                      routine,
                      routine.kind() == Routine.Kind.FUNCTION ? conventions.get(declared) : null,
                      hints,
                      conventions);
          optimized.put(
              declared,
              Trees.mapRoutines(value, routine -> CaseTables.apply(unbox.apply(routine))));
        });
    return optimized;
  }
}
