package plaid.benchmarks.micro;

import org.jspecify.annotations.Nullable;

/** An object with three fields. */
public record Link(String name, String colour, @Nullable Link previous) {
  /** Makes objects that each hold the one before, so that none can be optimised away. */
  public static Link chain(int count) {
    Link last = new Link("link", "red", null);
    for (int i = 1; i < count; i++) {
      last = new Link("link", "red", last);
    }
    return last;
  }
}
