package plaid.benchmarks.workloads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes a text, counts its words and ranks them. */
public final class Strings {
  private Strings() {}

  public static long run(int size) {
    Map<String, Integer> counts = countWords(write(size));
    List<String> words = new ArrayList<>(counts.keySet());
    words.sort(
        (a, b) -> {
          int difference = counts.getOrDefault(b, 0) - counts.getOrDefault(a, 0);
          return difference != 0 ? difference : a.compareTo(b);
        });
    int sum = 0;
    for (String word : words) {
      String line = word + ": " + counts.get(word);
      sum = Dice.mix(sum, line.length() + line.codePointAt(0));
    }
    return sum;
  }

  private static String write(int size) {
    Dice dice = new Dice();
    List<String> syllables = List.of("ka", "lo", "mi", "ren", "tu", "sha", "vo", "ne", "pri", "do");
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < size; i++) {
      String word = syllables.get(dice.roll(10));
      while (word.length() < 7 && dice.roll(3) != 0) {
        word = word + syllables.get(dice.roll(10));
      }
      text.append(word).append(" ");
    }
    return text.toString();
  }

  private static Map<String, Integer> countWords(String text) {
    Map<String, Integer> counts = new HashMap<>();
    int start = 0;
    while (start < text.length()) {
      int end = text.indexOf(" ", start);
      String word = text.substring(start, end);
      counts.put(word, counts.getOrDefault(word, 0) + 1);
      start = end + 1;
    }
    return counts;
  }
}
