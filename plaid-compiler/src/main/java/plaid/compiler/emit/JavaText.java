package plaid.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** The one place where a user's names and text become Java. All of it comes out as ASCII. */
final class JavaText {
  private static final int LONGEST_NAME = 48;

  /** A constant holds 65,535 bytes, and a char takes up to three. */
  private static final int LONGEST_CONSTANT = 20_000;

  private static final int MOST_LITERALS = 8;

  private static final String OPERATOR_CHARACTERS = "=<>!~?:&|+-*/^%";
  private static final List<String> OPERATOR_WORDS =
      List.of(
          "Eq", "Lt", "Gt", "Bang", "Tilde", "Query", "Colon", "Amp", "Bar", "Plus", "Minus",
          "Star", "Slash", "Caret", "Percent");

  private JavaText() {}

  /**
   * Something like the name, to build an identifier from. It has no {@code $}, and is not unique.
   */
  static String stem(String name) {
    StringBuilder stem = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      int operator = OPERATOR_CHARACTERS.indexOf(c);
      if (isPlain(c)) {
        stem.append(c);
      } else {
        stem.append(operator >= 0 ? OPERATOR_WORDS.get(operator) : "_");
      }
    }
    if (stem.isEmpty() || Character.isDigit(stem.charAt(0))) {
      stem.insert(0, '_');
    }
    return stem.substring(0, Math.min(stem.length(), LONGEST_NAME));
  }

  /**
   * A name that Java code can use: the name itself where Java allows it. Different names stay so.
   */
  static String identifier(String name) {
    StringBuilder identifier = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      identifier.append(isPlain(c) ? String.valueOf(c) : String.format("$%04x", (int) c));
    }
    return SourceVersion.isName(identifier) ? identifier.toString() : identifier + "$";
  }

  /** As {@link #identifier}, but any letter stays, since a method's name is never a file's. */
  static String methodName(String name) {
    boolean stays =
        SourceVersion.isName(name)
            && name.chars().allMatch(c -> c == '_' || Character.isLetterOrDigit(c));
    return stays ? name : identifier(name);
  }

  /** A file's text, with escapes for the letters that {@link #methodName} has kept. */
  static String ascii(JavaFile file) {
    StringBuilder text = new StringBuilder();
    file.toString()
        .chars()
        .forEach(c -> text.append(c < 128 ? Character.toString(c) : String.format("\\u%04x", c)));
    return text.toString();
  }

  /**
   * The Java package of a Plaid package. The JVM keeps those under {@code java}, and those of its
   * modules, for itself.
   */
  static String packageName(String plaidPackage) {
    String name =
        plaidPackage.isEmpty()
            ? ""
            : Stream.of(plaidPackage.split("\\."))
                .map(JavaText::identifier)
                .collect(Collectors.joining("."));
    if ((name + ".").startsWith("java.")) {
      return "java$" + name.substring("java".length());
    }
    return isInJdk(name) ? name + "$" : name;
  }

  private static boolean isInJdk(String javaPackage) {
    return ModuleLayer.boot().modules().stream()
        .filter(
            module -> module.getName().startsWith("java.") || module.getName().startsWith("jdk."))
        .anyMatch(module -> module.getPackages().contains(javaPackage));
  }

  /** Where a class's source goes, relative to the root of the sources. */
  static String path(String javaPackage, String simpleName) {
    return (javaPackage.isEmpty() ? "" : javaPackage.replace('.', '/') + "/")
        + simpleName
        + ".java";
  }

  private static boolean isPlain(char c) {
    return c == '_' || (c < 128 && Character.isLetterOrDigit(c));
  }

  /** Whether a string fits in one literal. */
  static boolean isConstant(String text) {
    return text.length() <= LONGEST_CONSTANT;
  }

  /** An expression for a string of any length. */
  static CodeBlock string(String text) {
    if (isConstant(text)) {
      return CodeBlock.of("$L", literal(text));
    }
    List<CodeBlock> pieces = new ArrayList<>();
    for (int start = 0; start < text.length(); start += LONGEST_CONSTANT) {
      pieces.add(string(text.substring(start, Math.min(text.length(), start + LONGEST_CONSTANT))));
    }
    return CodeBlock.of("$T.join(\"\", $L)", String.class, CodeBlock.join(pieces, ", "));
  }

  /** The arguments that pass any number of names to a {@code String...}. */
  static CodeBlock names(List<String> names) {
    return names.size() <= MOST_LITERALS
        ? names.stream().map(JavaText::string).collect(CodeBlock.joining(", "))
        : CodeBlock.of("$L.split(\",\", -1)", string(String.join(",", names)));
  }

  static String literal(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '"' -> literal.append("\\\"");
        case '\\' -> literal.append("\\\\");
        case '\n' -> literal.append("\\n");
        case '\r' -> literal.append("\\r");
        case '\t' -> literal.append("\\t");
        default ->
            literal.append(
                c >= ' ' && c <= '~' ? String.valueOf(c) : String.format("\\u%04x", (int) c));
      }
    }
    return literal.append('"').toString();
  }

  /** Text that is harmless in a comment. */
  static String comment(String text) {
    return text.replaceAll("[^A-Za-z0-9._ -]", "?");
  }
}
