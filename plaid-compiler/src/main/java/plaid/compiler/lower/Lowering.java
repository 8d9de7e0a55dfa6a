package plaid.compiler.lower;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import plaid.compiler.ir.Routine;
import plaid.compiler.ir.Value;
import plaid.compiler.load.SourceUnit;
import plaid.compiler.load.TopLevel;
import plaid.compiler.resolve.Resolution;
import plaid.compiler.source.CompilerBug;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;

/**
 * Lowers the top-level declarations of a resolved program. It also ties the lowering's parts
 * together.
 */
public final class Lowering {
  final Resolution resolution;
  final String packageName;
  final Builder code = new Builder();
  final ExpressionLowering expressions = new ExpressionLowering(this);
  final ControlLowering control = new ControlLowering(this);
  final CallLowering calls = new CallLowering(this);
  final NameLowering names = new NameLowering(this);
  final StateLowering states = new StateLowering(this);

  private Lowering(Resolution resolution, String packageName) {
    this.resolution = resolution;
    this.packageName = packageName;
  }

  /** The value of each top-level declaration, which captures nothing and needs no statement. */
  public static Map<TopLevel.Source, Value> lower(List<SourceUnit> units, Resolution resolution) {
    Map<TopLevel.Source, Value> program = new LinkedHashMap<>();
    for (SourceUnit unit : units) {
      for (TopLevel.Source declared : unit.declarations()) {
        Lowering lowering = new Lowering(resolution, unit.packageName());
        program.put(
            declared,
            CompilerBug.at(declared.place(), () -> lowering.lower(declared.declaration())));
      }
    }
    return program;
  }

  private Value lower(Declaration declaration) {
    String name = declaration.name().text();
    if (declaration instanceof Declaration.Method method) {
      return calls.function(method);
    } else if (declaration instanceof Declaration.State state) {
      return states.define(state, states.allocate(state, true));
    }
    Expr initializer = Objects.requireNonNull(((Declaration.Field) declaration).initializer());
    Builder.Header header = Builder.Header.of(Routine.Kind.INITIALIZER, name, name);
    Routine routine = code.routine(header, () -> control.lower(initializer, Destination.RETURN));
    return new Value.Invoke(new Value.Closure(routine), Value.Constant.UNIT, List.of());
  }

  /** The line that an error in an expression's outermost step is reported at. */
  static int line(Expr expression) {
    if (expression instanceof Expr.Select select) {
      return select.name().span().line();
    } else if (expression instanceof Expr.Call call) {
      return line(call.callee());
    } else if (expression instanceof Expr.Infix infix) {
      return infix.operator().span().line();
    }
    return expression instanceof Expr.Cast cast ? line(cast.operand()) : expression.span().line();
  }
}
