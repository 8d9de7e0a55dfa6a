package plaid.compiler.emit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Hands out names that differ even where letter case is ignored, as in some file systems. */
final class UniqueNames {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> counts = new HashMap<>();

  void reserve(String name) {
    taken.add(name.toLowerCase(Locale.ROOT));
  }

  boolean isFree(String name) {
    return !taken.contains(name.toLowerCase(Locale.ROOT));
  }

  /** The two parts joined, with a number between them if that name is taken. */
  String claim(String start, String end) {
    String name = start + end;
    while (!taken.add(name.toLowerCase(Locale.ROOT))) {
      name =
          start + (1 + counts.merge((start + end).toLowerCase(Locale.ROOT), 1, Integer::sum)) + end;
    }
    return name;
  }
}
