package plaid.compiler.optimize;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import plaid.compiler.ir.Routine;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;
import plaid.compiler.load.TopLevel;
import plaid.compiler.source.CompilerBug;

/** Runs the optional passes over a whole lowered program. */
public final class Optimizer {
  private Optimizer() {}

  public static Map<TopLevel.Source, Value> optimize(Map<TopLevel.Source, Value> program) {
    NumberHints hints = new NumberHints(program);
    Conventions conventions = new Conventions(program, hints);
    Map<TopLevel.Source, Value> optimized = new LinkedHashMap<>();
    program.forEach(
        (declared, value) -> {
          UnaryOperator<Routine> passes =
              routine ->
                  CaseTables.apply(
                      Unboxing.apply(
                          routine, conventions.of(routine, declared), hints, conventions));
          optimized.put(
              declared, CompilerBug.at(declared.place(), () -> Trees.mapRoutines(value, passes)));
        });
    return optimized;
  }
}
