package plaid.runtime.internal;

/** A local variable that is both captured and assigned. */
public final class Cell {
  public Object value;

  public Cell(Object value) {
    this.value = value;
  }
}
