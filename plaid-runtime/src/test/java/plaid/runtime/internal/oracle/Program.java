package plaid.runtime.internal.oracle;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import plaid.runtime.internal.oracle.Syntax.Declaration;
import plaid.runtime.internal.oracle.Syntax.Statement;

/**
 * State declarations, and the statements that a run picks its steps from.
 *
 * @param local declarations as in a method, which may use the top-level ones
 */
record Program(List<Declaration> topLevel, List<Declaration> local, List<Statement> statements) {
  static final List<String> OBJECTS = List.of("o1", "o2", "o3");
  static final List<String> HELD = List.of("held1", "held2");
  static final List<String> NAMES = List.of("a b c d e f g h i j k l m n".split(" ", -1));

  /** All that {@link Syntax#ARGUMENT} can stand for. Variables are listed twice, for weight. */
  List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    Stream.of(topLevel, local).flatMap(List::stream).forEach(state -> arguments.add(state.name()));
    Stream.of(OBJECTS, HELD, OBJECTS, HELD).forEach(arguments::addAll);
    return arguments;
  }

  @Override
  public String toString() {
    return Stream.concat(
            topLevel.stream().map(Declaration::toString),
            local.stream().map(declaration -> "local " + declaration))
        .collect(joining("\n"));
  }
}
