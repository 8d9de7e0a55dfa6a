package plaid.compiler.ir;

import java.util.List;

/**
 * How a method takes and returns numbers when its caller knows of this. An unboxed parameter is
 * passed as both halves of a pair. Unless the method is at the top level, all the others then are
 * too.
 */
public record Convention(List<Rep> parameters, Rep result) {
  public boolean isUnboxed() {
    return result != Rep.OBJECT || takesPairs();
  }

  public boolean takesPairs() {
    return parameters.stream().anyMatch(rep -> rep != Rep.OBJECT);
  }
}
