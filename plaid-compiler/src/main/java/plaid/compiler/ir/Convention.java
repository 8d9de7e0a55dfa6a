package plaid.compiler.ir;

import java.util.List;

/**
 * How a top-level method takes and returns numbers when its own package calls it. An unboxed
 * parameter is passed as both halves of a pair.
 */
public record Convention(List<Rep> parameters, Rep result) {
  public boolean isUnboxed() {
    return result != Rep.OBJECT || parameters.stream().anyMatch(rep -> rep != Rep.OBJECT);
  }
}
