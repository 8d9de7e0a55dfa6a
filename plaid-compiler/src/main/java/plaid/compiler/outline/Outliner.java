package plaid.compiler.outline;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import plaid.compiler.ir.Routine;
import plaid.compiler.ir.Trees;
import plaid.compiler.ir.Value;
import plaid.compiler.load.TopLevel;
import plaid.compiler.source.CompilerBug;
import plaid.compiler.source.Diagnostic;

/**
 * Makes every routine small.
 *
 * <p>A JVM method holds 64 KB of code and takes 255 parameters, HotSpot compiles none of over 8,000
 * bytes, and javac recurses as deep as statements nest. Four steps keep a routine well inside all
 * of these, and each leaves alone what is small already:
 *
 * <ol>
 *   <li>{@link WideClosures} passes a closure's many captures in one array.
 *   <li>{@link WideValues} spreads a large expression over statements.
 *   <li>{@link Splitter} moves runs of statements into parts, which are routines.
 *   <li>{@link Sharing} lets the parts reach one another's variables.
 * </ol>
 *
 * <p>A part has its routine's name and the call of it has no line, so a stack trace shows one Plaid
 * frame for the routine, at the statement that was running.
 */
public final class Outliner {
  /** Each routine is a nested class, and takes three of the outer class's 65,535 constants. */
  private static final int MOST_ROUTINES = 15_000;

  private final WideClosures closures = new WideClosures();
  private int routines;

  private Outliner() {}

  /**
   * A program whose routines are all small.
   *
   * @param routines how many each declaration has
   */
  public record Result(
      Map<TopLevel.Source, Value> program, Map<TopLevel.Source, Integer> routines) {}

  /** Outlines a program, and reports each declaration that no Java class could hold. */
  public static Result outline(Map<TopLevel.Source, Value> program, Consumer<Diagnostic> report) {
    Result result = new Result(new LinkedHashMap<>(), new LinkedHashMap<>());
    program.forEach(
        (declared, value) -> {
          Outliner outliner = new Outliner();
          result
              .program()
              .put(
                  declared,
                  CompilerBug.at(
                      declared.place(), () -> Trees.mapRoutines(value, outliner::outline)));
          result.routines().put(declared, outliner.routines);
          if (outliner.routines > MOST_ROUTINES) {
            report.accept(tooLarge(declared));
          }
        });
    return result;
  }

  private Routine outline(Routine original) {
    routines++;
    Routine routine = closures.narrow(original);
    if (new Weights().of(routine.body()) <= Weights.WHOLE) {
      return routine;
    }
    Splitter splitter = new Splitter(routine.name());
    Routine split = routine.withBody(splitter.split(WideValues.narrow(routine.body())));
    routines += splitter.parts();
    return Sharing.connect(split, splitter.variables());
  }

  private static Diagnostic tooLarge(TopLevel.Source declared) {
    return Diagnostic.error(
            declared.place(),
            declared.name() + " holds more than 15,000 methods, functions and pieces of code")
        .withHint("move some of it into other top-level declarations");
  }
}
