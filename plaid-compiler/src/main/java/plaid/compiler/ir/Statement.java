package plaid.compiler.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;
import plaid.compiler.load.TopLevel;

/** A step of a routine. Each that can fail knows its Plaid line. */
public sealed interface Statement {
  /** Its Plaid line; 0 for none. */
  default int line() {
    return 0;
  }

  /** Declares a variable. Without a value, every path assigns it before it is read. */
  record Declare(Local local, @Nullable Value value, int line) implements Statement {}

  /** Assigns a variable. */
  record Assign(Local local, Value value, int line) implements Statement {}

  /** Evaluates a value that is not quiet, for its effect. */
  record Evaluate(Value value, int line) implements Statement {}

  /** Assigns a field. Both operands are constants or variables. */
  record MemberWrite(Value receiver, String name, Value value, int line) implements Statement {}

  /** Assigns a top-level {@code var}. */
  record GlobalWrite(TopLevel declaration, Value value, int line) implements Statement {}

  /** Puts a captured variable, or its cell if it has one, in a slot of an array. */
  record Share(Local array, int slot, Local local) implements Statement {}

  /** Declares a variable as the one that a {@link Share} put in a slot. */
  record Fetch(Local array, int slot, Local local) implements Statement {}

  /** Chooses by a {@link Rep#BOOLEAN}. */
  record If(Value condition, List<Statement> then, List<Statement> otherwise, int line)
      implements Statement {}

  /** Repeats until a {@link Break} or a {@link Return}. */
  record Loop(List<Statement> body) implements Statement {}

  /** Leaves the innermost loop. */
  record Break() implements Statement {}

  /** Starts the innermost loop again. */
  record Continue() implements Statement {}

  /** Ends the routine. */
  record Return(Value value, int line) implements Statement {}

  /** Java's {@code try}. With no variable for what is thrown, nothing is caught. */
  record Try(
      List<Statement> body,
      @Nullable Local thrown,
      List<Statement> handler,
      List<Statement> cleanup)
      implements Statement {}
}
