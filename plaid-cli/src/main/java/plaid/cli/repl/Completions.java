package plaid.cli.repl;

import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import plaid.runtime.internal.Inspection;

/** What may be typed next: a name, or a member that an object has in its present state. */
final class Completions {
  private static final List<String> KEYWORDS =
      List.of(
          "case",
          "default",
          "else",
          "fn",
          "freeze",
          "import",
          "match",
          "method",
          "new",
          "state",
          "stateval",
          "this",
          "try",
          "val",
          "var",
          "with");

  private Completions() {}

  /** Where the path of names that ends at an offset begins. */
  static int startOfPath(String text, int end) {
    int start = end;
    while (start > 0
        && (text.charAt(start - 1) == '.'
            || Character.isJavaIdentifierPart(text.charAt(start - 1)))) {
      start--;
    }
    return start;
  }

  /**
   * What may follow the last dot of a path such as {@code door.op}. It runs none of the user's
   * code.
   */
  static SortedSet<String> after(String path, Session session) {
    List<String> steps = List.of(path.split("\\.", -1));
    SortedSet<String> found = new TreeSet<>();
    if (steps.size() == 1) {
      found.addAll(KEYWORDS);
      found.addAll(session.names.all().keySet());
      found.addAll(session.libraryNames());
      session.names.imports().forEach(imported -> found.add(imported.name()));
      found.remove("");
      return found;
    }
    Optional<Object> value = session.valueOf(steps.get(0));
    for (String field : steps.subList(1, steps.size() - 1)) {
      value = value.flatMap(owner -> Inspection.field(owner, field));
    }
    return value.map(Inspection::members).orElse(found);
  }
}
