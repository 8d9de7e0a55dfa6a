package plaid.runtime.internal.oracle;

import java.util.List;
import java.util.Map;
import plaid.runtime.internal.oracle.Syntax.Statement;

/** What the model and the runtime have in common: they run statements, and show objects. */
interface Machine {
  /**
   * Runs a statement on the object in the variable {@code target}.
   *
   * @param argument the variable or state that {@link Syntax#ARGUMENT} stands for
   * @throws Refusal if the statement is refused
   */
  void run(Statement statement, String target, String argument, int step);

  Effects effects();

  View view(String object);

  /**
   * All that a program can see of an object.
   *
   * @param states the names of its states, outermost first
   * @param matches the tags that it matches, sorted; fresh ones share names, but not tags
   * @param members what each name that it has comes to
   */
  record View(List<String> states, List<String> matches, Map<String, String> members) {
    static final String ABSTRACT = "abstract";

    static String method(Object result) {
      return "method returning " + result;
    }
  }

  /** The tag of a state that was declared in this step. */
  static String tag(String name, int step) {
    return name + "#" + step;
  }
}
