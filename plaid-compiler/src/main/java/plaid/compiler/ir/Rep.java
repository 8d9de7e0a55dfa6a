package plaid.compiler.ir;

/** How a value is held in Java. */
public enum Rep {
  /** Any Plaid value. */
  OBJECT,
  BOOLEAN,
  CODE,
  ASSEMBLY,
  THROWABLE
}
