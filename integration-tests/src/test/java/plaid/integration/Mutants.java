package plaid.integration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Makes programs from the language suite's by changing a token or two. */
final class Mutants {
  private static final Pattern TOKEN =
      Pattern.compile(
          String.join(
              "|",
              "//.*",
              "(?s:\"\"\".*?\"\"\")",
              "\"(?:\\\\.|[^\"\\\\\n])*+\"",
              "'(?:\\\\.|[^'\\\\\n])*+'",
              "\\d\\w*\\.\\d\\w*",
              "[\\p{L}\\p{N}_$]+",
              "[-+*/%<>=!&|^~?:]+",
              "\\S|\n"));
  private static final Pattern STRUCTURE =
      Pattern.compile(
          "method|state|case|of|val|var|new|fn|match|import|with|main|=|=>|[(){}\\[\\],.;@\n]");

  /** A program's structure usually survives if a token takes the place of one of its kind. */
  private enum Kind {
    STRUCTURE,
    STATE_NAME,
    VALUE,
    OPERATOR
  }

  private final List<Case> cases = new ArrayList<>();

  /** A changed program, and the options that its original is compiled with. */
  record Mutant(String text, List<String> flags) {}

  Mutants() throws IOException {
    for (Path file : Case.suite()) {
      if (Files.size(file) < 4000) {
        cases.add(Case.read(file));
      }
    }
  }

  Mutant next(Random random) {
    Case original = cases.get(random.nextInt(cases.size()));
    List<String> tokens = tokens(original);
    for (int changes = 1 + random.nextInt(2); changes > 0 && tokens.size() > 1; changes--) {
      change(tokens, random);
    }
    return new Mutant(String.join(" ", tokens), original.flags());
  }

  private void change(List<String> tokens, Random random) {
    int at = random.nextInt(tokens.size() - 1);
    List<String> source =
        random.nextInt(4) == 0 ? tokens(cases.get(random.nextInt(cases.size()))) : tokens;
    String other = source.isEmpty() ? ";" : source.get(random.nextInt(source.size()));
    switch (random.nextInt(8)) {
      case 0 -> tokens.remove(at);
      case 1 -> tokens.add(at, other);
      case 2 -> Collections.swap(tokens, at, at + 1);
      case 3 -> tokens.set(at, other);
      default -> replaceByItsLike(tokens, other, random);
    }
  }

  private static void replaceByItsLike(List<String> tokens, String replacement, Random random) {
    for (int tries = 0; tries < 50; tries++) {
      int at = random.nextInt(tokens.size());
      String like =
          kind(replacement) == Kind.STRUCTURE
              ? tokens.get(random.nextInt(tokens.size()))
              : replacement;
      if (kind(like) != Kind.STRUCTURE
          && kind(tokens.get(at)) == kind(like)
          && !tokens.get(at).equals(like)) {
        tokens.set(at, like);
        return;
      }
    }
  }

  private static Kind kind(String token) {
    char first = token.charAt(0);
    if (STRUCTURE.matcher(token).matches()) {
      return Kind.STRUCTURE;
    } else if (Character.isUpperCase(first)) {
      return Kind.STATE_NAME;
    }
    boolean isValue = Character.isJavaIdentifierPart(first) || first == '"' || first == '\'';
    return isValue ? Kind.VALUE : Kind.OPERATOR;
  }

  private static List<String> tokens(Case program) {
    return new ArrayList<>(
        TOKEN
            .matcher(String.join("\n", program.lines()))
            .results()
            .map(MatchResult::group)
            .filter(token -> !token.startsWith("//"))
            .toList());
  }
}
