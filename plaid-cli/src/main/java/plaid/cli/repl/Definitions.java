package plaid.cli.repl;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import plaid.compiler.parse.Entries.Entry;
import plaid.compiler.resolve.UnknownNames;
import plaid.compiler.source.Diagnostic;

/**
 * Defines a session's methods and states.
 *
 * <p>Compiled code is linked to the definitions that it saw. So when a name is defined, all that
 * uses it is compiled again beside it, in one new package. A definition that uses an unknown name
 * waits, and is tried again with each later one, which lets definitions refer to one another.
 */
final class Definitions {
  private final Names names;
  private final Workshop workshop;
  private final Output output;
  private final Map<String, Waiting> waiting = new LinkedHashMap<>();

  private record Waiting(Entry entry, List<Diagnostic> errors) {
    String describe() {
      return entry.name() + " waits for " + String.join(" and ", namesIn(errors));
    }
  }

  Definitions(Names names, Workshop workshop, Output output) {
    this.names = names;
    this.workshop = workshop;
    this.output = output;
  }

  /**
   * Defines entries, and again whatever uses them or a name that has changed. After an error
   * nothing has changed.
   */
  boolean define(List<Entry> entries, Set<String> changed) throws IOException {
    Map<String, Entry> typed = new LinkedHashMap<>();
    entries.forEach(entry -> typed.put(stemOf(entry), entry));
    Map<String, Entry> candidates = new LinkedHashMap<>();
    waiting.forEach((name, pending) -> candidates.put(name, pending.entry()));
    candidates.keySet().removeAll(changed);
    candidates.putAll(typed);
    Map<String, Waiting> left = new LinkedHashMap<>();
    while (true) {
      Map<String, Entry> batch = withUsers(candidates, changed);
      if (batch.isEmpty()) {
        break;
      }
      String packageName = workshop.newPackage();
      List<Sheet> sheets = new ArrayList<>();
      batch.forEach(
          (stem, entry) ->
              sheets.add(
                  Sheet.of(
                      stem, entry, names.header(packageName, entry, batch.keySet()), "", "\n;")));
      Workshop.Result result = workshop.compile(packageName, sheets, "");
      if (result.succeeded()) {
        accept(packageName, batch, candidates.keySet(), result);
        break;
      }
      Map<String, Waiting> blocked = blocked(candidates, result);
      if (blocked.isEmpty()) {
        result
            .diagnostics()
            .values()
            .forEach(all -> all.stream().filter(Diagnostic::isError).forEach(output::report));
        return false;
      }
      left.putAll(blocked);
      candidates.keySet().removeAll(blocked.keySet());
    }
    waiting.clear();
    waiting.putAll(left);
    left.entrySet().stream()
        .filter(pending -> typed.containsKey(pending.getKey()))
        .forEach(pending -> noteWaiting(pending.getValue()));
    return true;
  }

  private static String stemOf(Entry entry) {
    return entry.words().contains(entry.name()) ? entry.name() : Session.INPUT;
  }

  private Map<String, Entry> withUsers(Map<String, Entry> entries, Set<String> changed) {
    Map<String, Entry> batch = new LinkedHashMap<>(entries);
    for (int size = -1; size != batch.size(); ) {
      size = batch.size();
      names
          .all()
          .forEach(
              (name, known) -> {
                if (known.uses().stream()
                    .anyMatch(used -> changed.contains(used) || batch.containsKey(used))) {
                  batch.putIfAbsent(name, known.entry());
                }
              });
    }
    return batch;
  }

  /** The candidates that lack a name and have no other fault. */
  private static Map<String, Waiting> blocked(
      Map<String, Entry> candidates, Workshop.Result result) {
    Map<String, Waiting> blocked = new LinkedHashMap<>();
    candidates.forEach(
        (name, entry) -> {
          List<Diagnostic> errors =
              result.about(name).stream().filter(Diagnostic::isError).toList();
          if (!errors.isEmpty() && errors.stream().allMatch(UnknownNames::isAbout)) {
            blocked.put(name, new Waiting(entry, errors));
          }
        });
    return blocked;
  }

  private void accept(
      String packageName, Map<String, Entry> batch, Set<String> fresh, Workshop.Result result) {
    result.about("").forEach(output::report);
    workshop.packages().add(packageName);
    batch.forEach(
        (name, entry) -> {
          List<Diagnostic> unknown =
              result.about(name).stream().filter(UnknownNames::isAbout).toList();
          Set<String> uses = new HashSet<>(result.uses().getOrDefault(name, Set.of()));
          uses.addAll(namesIn(unknown));
          names.define(name, new Names.Known(packageName, entry, uses));
          if (fresh.contains(name)) {
            result.about(name).stream()
                .filter(warning -> !unknown.contains(warning))
                .forEach(output::report);
            output.note(
                "defined "
                    + name
                    + (unknown.isEmpty()
                        ? ""
                        : ", which uses "
                            + String.join(" and ", namesIn(unknown))
                            + ", not defined yet"));
          }
        });
    List<String> again = batch.keySet().stream().filter(name -> !fresh.contains(name)).toList();
    if (!again.isEmpty()) {
      output.note("updated " + String.join(", ", again));
    }
  }

  private void noteWaiting(Waiting pending) {
    List<String> hints = pending.errors().get(0).hints();
    output.note(pending.describe() + (hints.isEmpty() ? "" : "; " + hints.get(0)));
  }

  private static List<String> namesIn(List<Diagnostic> unknown) {
    return unknown.stream()
        .map(error -> Objects.requireNonNull(error.span()).text())
        .distinct()
        .toList();
  }

  /** Why a name that has been typed cannot be used yet, if that is so. */
  Optional<String> whyUnknown(String name) {
    return Optional.ofNullable(waiting.get(name)).map(Waiting::describe);
  }

  /** The errors of the definitions that are still waiting. */
  List<Diagnostic> unfinished() {
    return waiting.values().stream().flatMap(pending -> pending.errors().stream()).toList();
  }
}
