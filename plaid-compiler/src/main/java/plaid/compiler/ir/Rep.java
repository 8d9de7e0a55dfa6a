package plaid.compiler.ir;

/** How a value is held in Java. */
public enum Rep {
  /** Any Plaid value. */
  OBJECT,
  BOOLEAN,
  /** An Integer, or the one {@code long} that stands for none. */
  LONG,
  /** A Float64, or NaN for none. */
  DOUBLE,
  /** A Java {@code int}, which counts the turns of a loop. */
  INT,
  CODE,
  /** Where an array keeps its elements. */
  SLAB,
  ASSEMBLY,
  THROWABLE,
  /** An {@code Object[]}. As the only operand in a list, it stands for the whole list. */
  ARRAY
}
