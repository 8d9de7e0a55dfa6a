package plaid.runtime.internal.description;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Lines of words, in which a word may be any text. The stored formats are made of them. */
public final class Words {
  private static final String EMPTY = "\\0";

  private Words() {}

  /** The words as one line, with its line feed. */
  public static String line(List<String> words) {
    StringJoiner line = new StringJoiner(" ", "", "\n");
    for (String word : words) {
      String escaped =
          word.replace("\\", "\\b").replace(" ", "\\s").replace("\n", "\\n").replace("\r", "\\r");
      line.add(word.isEmpty() ? EMPTY : escaped);
    }
    return line.toString();
  }

  /** The words of one line. A carriage return at its end is no part of them. */
  public static List<String> of(String line) {
    String[] words = line.replace("\r", "").split(" ", -1);
    for (int i = 0; i < words.length; i++) {
      if (words[i].indexOf('\\') >= 0) {
        words[i] =
            words[i]
                .replace(EMPTY, "")
                .replace("\\s", " ")
                .replace("\\n", "\n")
                .replace("\\r", "\r")
                .replace("\\b", "\\");
      }
    }
    return Arrays.asList(words);
  }
}
