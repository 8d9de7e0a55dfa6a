package plaid.cli.repl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import plaid.compiler.parse.Entries.Entry;

/** What a session has defined and imported, and the header by which an entry sees that. */
final class Names {
  private final SortedMap<String, Known> known = new TreeMap<>();
  private final List<Entry> imports = new ArrayList<>();

  /**
   * A name that can be used.
   *
   * @param uses for a method or a state, the names that it would mean something else by if they
   *     were defined again
   */
  record Known(String packageName, Entry entry, Set<String> uses) {}

  void define(String name, Known definition) {
    imports.removeIf(imported -> imported.name().equals(name));
    known.put(name, definition);
  }

  void addImport(Entry entry) {
    known.remove(entry.name());
    imports.removeIf(
        other ->
            other.span().text().equals(entry.span().text())
                || (!entry.name().isEmpty() && other.name().equals(entry.name())));
    imports.add(entry);
  }

  SortedMap<String, Known> all() {
    return Collections.unmodifiableSortedMap(known);
  }

  List<Entry> imports() {
    return List.copyOf(imports);
  }

  /** One line that starts a file, and imports what the entry may mean, except for some names. */
  String header(String packageName, Entry entry, Set<String> except) {
    StringBuilder header = new StringBuilder("package " + packageName + "; ");
    for (Entry imported : imports) {
      if (imported.name().isEmpty()
          || (entry.words().contains(imported.name()) && !except.contains(imported.name()))) {
        header
            .append(imported.span().text().replaceAll("(?s)/\\*.*?\\*/|//[^\r\n]*|\\s+", " "))
            .append("; ");
      }
    }
    known.forEach(
        (name, definition) -> {
          if (entry.words().contains(name) && !except.contains(name)) {
            header
                .append("import ")
                .append(definition.packageName())
                .append('.')
                .append(name)
                .append("; ");
          }
        });
    return header.toString();
  }
}
