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
      Pattern.compile("//.*|\"(?:\\\\.|[^\"\\\\\n])*+\"|\\w+|[-+*/%<>=!&|^~]+|\\S|\n");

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

  /**
   * A word for a word or an operator for an operator usually parses, and so reaches later phases.
   */
  private static void replaceByItsLike(List<String> tokens, String replacement, Random random) {
    for (int tries = 0; tries < 50; tries++) {
      int at = random.nextInt(tokens.size());
      String like =
          kind(replacement) == 0 ? tokens.get(random.nextInt(tokens.size())) : replacement;
      if (kind(like) != 0 && kind(tokens.get(at)) == kind(like) && !tokens.get(at).equals(like)) {
        tokens.set(at, like);
        return;
      }
    }
  }

  /** 1 for a value or a name, 2 for a state's name, 3 for an operator, and 0 for the rest. */
  private static int kind(String token) {
    if (token.matches("method|state|case|of|val|var|new|fn|match|import|with|main|=|=>|\\W")) {
      return token.matches("[-+*/%<>&|^]") ? 3 : 0;
    }
    return token.matches("[A-Z]\\w*") ? 2 : token.matches("(?s)[\\w\"].*") ? 1 : 3;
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
