package plaid.compiler.load;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Outlines a Java file by its keywords and brackets alone.
 *
 * <p>That is fast enough to index every file of a project, and works on syntax that no parser knows
 * yet. It finds the package and the classes reliably, but only guesses at fields and methods.
 */
final class JavaSkimmer {
  private static final Pattern TOKEN =
      Pattern.compile(
          String.join(
              "|",
              "//[^\r\n]*+",
              "/\\*.*?\\*/",
              "\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"\"\"",
              "\"(?:[^\"\\\\\r\n]++|\\\\.)*+\"",
              "'(?:[^'\\\\\r\n]++|\\\\.)*+'",
              "(?<word>\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+)",
              "(?<mark>[{}();,=.@<>])"),
          Pattern.DOTALL);
  private static final Set<String> CLASS_WORDS = Set.of("class", "interface", "enum", "record");
  private static final Set<String> AFTER_A_NAME = Set.of("(", "=", ";", ",", "{", "}");

  private final Matcher matcher;
  private String packageName = "";
  private String token = "";
  private boolean isWord;

  private JavaSkimmer(String text) {
    this.matcher = TOKEN.matcher(text);
    advance();
  }

  static JavaOutline.File skim(String text) {
    JavaSkimmer skimmer = new JavaSkimmer(text);
    JavaOutline file = skimmer.body("class", false);
    return new JavaOutline.File(skimmer.packageName, List.of(), file.members());
  }

  /** Reads declarations up to a closing brace. */
  private JavaOutline body(String kind, boolean isPublic) {
    boolean isInterface = kind.equals("interface");
    boolean amongConstants = kind.equals("enum");
    Set<String> statics = new HashSet<>();
    Map<String, JavaOutline> members = new HashMap<>();
    Set<String> modifiers = new HashSet<>();
    while (!token.isEmpty() && !token.equals("}")) {
      String first = token;
      boolean firstIsWord = isWord;
      skip();
      boolean isVisible = isInterface || modifiers.contains("public");
      if (first.equals("package")) {
        packageName = qualifiedName();
      } else if (first.equals("@") && !token.equals("interface")) {
        qualifiedName();
      } else if (CLASS_WORDS.contains(first) && isWord) {
        String name = token;
        skipTo(Set.of("{"));
        advance();
        members.putIfAbsent(name, body(first, isVisible));
        advance();
        modifiers.clear();
      } else if (first.equals("=")) {
        skipTo(Set.of(";", ","));
      } else if (first.equals("<")) {
        skipTo(Set.of(">", "{", ";"));
      } else if (first.equals(";") || first.equals("{")) {
        amongConstants &= first.equals("{");
        modifiers.clear();
      } else if (firstIsWord && AFTER_A_NAME.contains(token)) {
        boolean isStatic = modifiers.contains("static") || (isInterface && token.equals("="));
        if (amongConstants || (isVisible && isStatic)) {
          statics.add(first);
        }
      } else {
        modifiers.add(first);
      }
    }
    return new JavaOutline(isPublic, isInterface, List.of(), statics, Set.of(), members, false);
  }

  private String qualifiedName() {
    StringBuilder name = new StringBuilder(token);
    for (advance(); token.equals("."); advance()) {
      advance();
      name.append('.').append(token);
    }
    return name.toString();
  }

  private void skipTo(Set<String> ends) {
    while (!token.isEmpty() && !token.equals("}") && !ends.contains(token)) {
      skip();
    }
  }

  /** Passes a token, or a pair of brackets with all that is between them. */
  private void skip() {
    int depth = 0;
    do {
      switch (token) {
        case "(", "{" -> depth++;
        case ")", "}" -> depth--;
        default -> {}
      }
      advance();
    } while (depth > 0 && !token.isEmpty());
  }

  /** Moves to the next word or mark; at the end, the token is empty. */
  private void advance() {
    token = "";
    isWord = false;
    while (token.isEmpty() && matcher.find()) {
      isWord = matcher.start("word") >= 0;
      token = isWord || matcher.start("mark") >= 0 ? matcher.group() : "";
    }
  }
}
