package plaid.runtime.internal.value;

/** The value of an expression that has nothing to say. Plaid values are never {@code null}. */
public enum Unit {
  VALUE;

  @Override
  public String toString() {
    return "unit";
  }
}
