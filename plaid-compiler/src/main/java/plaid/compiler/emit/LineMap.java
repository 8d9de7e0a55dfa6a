package plaid.compiler.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The map from Java lines to Plaid lines that a generated file carries.
 *
 * <p>Java lines are known only once the file is printed. So each statement ends in a marker, and a
 * last pass turns the markers into comments and writes the map, at the end, where it moves no line.
 */
final class LineMap {
  /**
   * Stands where the map goes. Like the markers, it cannot end a line that holds a user's string.
   */
  static final String PLACEHOLDER = "//@lines";

  private static final String MARKER = " //@";
  private static final int MOST_PAIRS = 1000;

  /** Short, so that javac joins few literals at a time. */
  private static final int LONGEST_CONSTANT = 2000;

  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();

  /** What ends the Java line of a statement of this routine, from this Plaid line; 0 is no line. */
  String marker(String routine, int line) {
    if (line == 0) {
      return "";
    }
    if (indices.putIfAbsent(routine, names.size()) == null) {
      names.add(routine);
    }
    return MARKER + indices.get(routine) + ":" + line;
  }

  String finish(String java) {
    Map<Integer, List<String>> pairs = new TreeMap<>();
    StringBuilder out = new StringBuilder(java.length());
    int number = 0;
    for (String line : java.lines().toList()) {
      number++;
      int marker = line.lastIndexOf(MARKER);
      if (line.endsWith(PLACEHOLDER)) {
        write(pairs, line.substring(0, line.length() - PLACEHOLDER.length()), out);
      } else if (marker >= 0 && Character.isDigit(line.charAt(line.length() - 1))) {
        int colon = line.lastIndexOf(':');
        String plaidLine = line.substring(colon + 1);
        int routine = Integer.parseInt(line.substring(marker + MARKER.length(), colon));
        pairs.computeIfAbsent(routine, r -> new ArrayList<>()).add(number + ":" + plaidLine);
        out.append(line, 0, marker).append(" // line ").append(plaidLine).append('\n');
      } else {
        out.append(line).append('\n');
      }
    }
    return out.toString();
  }

  /** Entries are joined into few constants, since an array of thousands would not fit a method. */
  private void write(Map<Integer, List<String>> pairs, String indent, StringBuilder out) {
    int length = 0;
    for (Map.Entry<Integer, List<String>> routine : pairs.entrySet()) {
      List<String> all = routine.getValue();
      for (int start = 0; start < all.size(); start += MOST_PAIRS) {
        List<String> some = all.subList(start, Math.min(all.size(), start + MOST_PAIRS));
        String entry = names.get(routine.getKey()) + "\t" + String.join("\t", some) + "\n";
        if (length > 0) {
          boolean fits = length + entry.length() <= LONGEST_CONSTANT;
          out.append(fits ? " +\n" : ",\n");
          length = fits ? length : 0;
        }
        out.append(indent).append(JavaText.literal(entry));
        length += entry.length();
      }
    }
    out.append('\n');
  }
}
