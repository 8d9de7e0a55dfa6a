package plaid.compiler.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A body of code, which becomes one Java class.
 *
 * @param name how stack traces name it
 * @param signature how errors name it
 * @param self the receiver, which only a method uses
 * @param captures the variables of enclosing routines that it, or a routine in it, uses
 * @param convention if there is one, the parameters include the unboxed halves that it passes
 */
public record Routine(
    Kind kind,
    String name,
    String signature,
    Local self,
    List<Local> parameters,
    List<Local> captures,
    List<Statement> body,
    @Nullable Convention convention) {
  public Routine withBody(List<Statement> newBody) {
    return new Routine(kind, name, signature, self, parameters, captures, newBody, convention);
  }

  public Routine withVariables(List<Local> newParameters, List<Local> newCaptures) {
    return new Routine(kind, name, signature, self, newParameters, newCaptures, body, convention);
  }

  /** What it was in the source. */
  public enum Kind {
    /** A top-level method. */
    FUNCTION,
    METHOD,
    LAMBDA,
    BLOCK,
    /** A field's initialiser, or a state's right-hand side. */
    INITIALIZER,
    /** Some statements of a large routine. It captures nothing, and is invoked where it is made. */
    PART
  }
}
