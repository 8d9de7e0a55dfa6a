package plaid.runtime.internal;

import plaid.runtime.IllegalCaseException;
import plaid.runtime.NoMatchException;
import plaid.runtime.internal.binding.JavaValues;
import plaid.runtime.internal.model.Tag;
import plaid.runtime.internal.value.Descriptions;

/** The tests of {@code match} and {@code catch}. */
public final class Patterns {
  private Patterns() {}

  public static boolean matches(Object subject, Object pattern) {
    if (pattern instanceof State state) {
      Tag tag = state.tag();
      if (tag != null) {
        return subject instanceof Instance object ? object.shape.has(tag) : hasTag(subject, tag);
      }
    }
    return matchesClass(subject, pattern);
  }

  private static boolean hasTag(Object subject, Tag tag) {
    if (subject instanceof State state) {
      return state.proto().template().value.tags().contains(tag);
    }
    Shape shape = BuiltIns.shapeOf(subject);
    return shape != null && shape.has(tag);
  }

  private static boolean matchesClass(Object subject, Object pattern) {
    if (pattern instanceof Class<?> type) {
      return JavaValues.isInstance(subject, type);
    }
    String why =
        pattern instanceof State ? "it is a composition, and has no tag" : "it is not a state";
    throw new IllegalCaseException(
        Descriptions.of(pattern)
            + " cannot be a pattern: "
            + why
            + "\na case names a state declared with state, or a Java class or interface");
  }

  /** Throws, though it is typed as a value so that it can stand in an expression. */
  @SuppressWarnings("DoNotCallSuggester")
  public static Object noMatch(Object subject) {
    throw new NoMatchException(
        "no case matches " + Descriptions.of(subject) + "\nadd a case for it, or a default");
  }
}
