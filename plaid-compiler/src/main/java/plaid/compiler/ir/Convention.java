package plaid.compiler.ir;

import java.util.List;

/**
 * How a method takes and returns numbers when its caller knows of this. An unboxed parameter is
 * passed as both halves of a pair.
 */
public record Convention(List<Rep> parameters, Rep result) {
  public boolean isUnboxed() {
    return result != Rep.OBJECT || parameters.stream().anyMatch(rep -> rep != Rep.OBJECT);
  }
}
