package plaid.integration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A program that states in comments what must become of it. The README of this module gives the
 * form.
 *
 * @param lines the program's text
 */
record Case(Path file, List<String> lines) {
  private static final Pattern EXPECTATION =
      Pattern.compile("// (out|fails|error|warning|flags): ?([^\n]*)");
  private static final Pattern DIAGNOSTIC =
      Pattern.compile(
          "^.*?:(\\d+):\\d+: (error|warning): ", Pattern.MULTILINE | Pattern.UNIX_LINES);
  private static final Pattern JAVA_FRAME = Pattern.compile("\\.java:\\d+");

  private record Mark(String kind, int line, String text) {}

  /** The files of the language suite. */
  static List<Path> suite() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String root : List.of("integration-tests/src/test/cases", "examples/src/main/plaid")) {
      try (Stream<Path> tree = Files.walk(Path.of("..", root))) {
        tree.filter(file -> file.toString().endsWith(".plaid")).sorted().forEach(files::add);
      }
    }
    return files;
  }

  static Case read(Path file) throws IOException {
    return new Case(file, split(Files.readString(file)));
  }

  /** The options to give {@code plaidc}. */
  List<String> flags() {
    return Stream.of(String.join(" ", texts("flags")).split("\\s+", -1))
        .filter(flag -> !flag.isEmpty())
        .toList();
  }

  boolean compiles() {
    return texts("error").isEmpty();
  }

  /** What is wrong with the answer of {@code plaidc --check}. */
  Optional<String> faultInCheck(Outcome check) {
    SortedSet<String> wanted = new TreeSet<>();
    marks()
        .filter(mark -> mark.kind().equals("error") || mark.kind().equals("warning"))
        .forEach(mark -> wanted.add(mark.kind() + " on line " + mark.line()));
    SortedSet<String> reported = new TreeSet<>();
    DIAGNOSTIC
        .matcher(check.err())
        .results()
        .forEach(found -> reported.add(found.group(2) + " on line " + found.group(1)));
    if (!reported.equals(wanted)) {
      return Optional.of("wanted the diagnostics " + wanted + ", but got " + reported);
    }
    if (check.status() != (compiles() ? 0 : 1)) {
      return Optional.of("plaidc ended with the wrong status");
    }
    String messages =
        split(said(check)).stream().filter(line -> !isEcho(line)).collect(Collectors.joining("\n"));
    return Stream.concat(texts("error").stream(), texts("warning").stream())
        .filter(text -> !messages.contains(text))
        .map(text -> "no message mentions '" + text + "'")
        .findFirst();
  }

  /** What is wrong with the answer of {@code plaid}. */
  Optional<String> faultInRun(Outcome run) {
    if (!split(run.out()).equals(texts("out"))) {
      return Optional.of(difference(texts("out"), split(run.out())));
    }
    if (run.status() != (texts("fails").isEmpty() ? 0 : 1)) {
      return Optional.of("plaid ended with the wrong status");
    }
    String[] around = said(run).split("error: ", 2);
    String failure = around.length == 2 ? around[1] : "";
    for (String text : texts("fails")) {
      if (!failure.contains(text)) {
        return Optional.of("the failure does not mention '" + text + "'");
      }
    }
    return JAVA_FRAME.matcher(failure).find()
        ? Optional.of("a Plaid error shows Java frames")
        : Optional.empty();
  }

  private static String difference(List<String> wanted, List<String> printed) {
    int line = Arrays.mismatch(wanted.toArray(), printed.toArray());
    return String.format(
        "line %d of the output should be %s, but is %s",
        line + 1, quote(wanted, line), quote(printed, line));
  }

  private static String quote(List<String> lines, int index) {
    return index < lines.size() ? "'" + lines.get(index) + "'" : "absent";
  }

  /** Standard error, less what would match an expectation by merely repeating the case. */
  private String said(Outcome outcome) {
    return withoutExpectations(outcome.err())
        .replace(file.toString(), "")
        .replace(file.getFileName().toString(), "");
  }

  private boolean isEcho(String printed) {
    return lines.stream()
        .map(source -> withoutExpectations(source).strip())
        .anyMatch(source -> source.length() > 3 && printed.stripTrailing().endsWith(source));
  }

  private static String withoutExpectations(String text) {
    return EXPECTATION.matcher(text).replaceAll("");
  }

  private List<String> texts(String kind) {
    return marks().filter(mark -> mark.kind().equals(kind)).map(Mark::text).toList();
  }

  private Stream<Mark> marks() {
    return IntStream.range(0, lines.size())
        .boxed()
        .flatMap(
            index ->
                EXPECTATION
                    .matcher(lines.get(index))
                    .results()
                    .map(found -> new Mark(found.group(1), index + 1, found.group(2))));
  }

  private static List<String> split(String text) {
    List<String> parts = List.of(text.split("\\R|[\\x1c-\\x1e]", -1));
    return parts.get(parts.size() - 1).isEmpty() ? parts.subList(0, parts.size() - 1) : parts;
  }
}
