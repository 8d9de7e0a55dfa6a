package plaid.runtime.internal.value;

/** Code that is a Plaid value. It ignores the receiver that it is called with. */
public abstract class Function extends Code {
  @Override
  public String toString() {
    return signature();
  }
}
