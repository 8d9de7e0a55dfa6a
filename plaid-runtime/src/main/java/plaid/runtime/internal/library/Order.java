package plaid.runtime.internal.library;

import java.util.Comparator;
import plaid.runtime.ArgumentException;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Function;

/** The order that a Plaid function gives, which tells whether one value precedes another. */
record Order(Function less) implements Comparator<Object> {
  @Override
  public int compare(Object a, Object b) {
    if (a == b) {
      return 0;
    } else if (precedes(a, b)) {
      return -1;
    }
    return precedes(b, a) ? 1 : 0;
  }

  private boolean precedes(Object a, Object b) {
    Object answer = less.call2(less, a, b);
    if (answer instanceof Boolean precedes) {
      return precedes;
    }
    throw new ArgumentException(
        "comparing "
            + Descriptions.of(a)
            + " yielded "
            + Descriptions.of(answer)
            + "\nan order needs a Boolean, as from a < b");
  }
}
