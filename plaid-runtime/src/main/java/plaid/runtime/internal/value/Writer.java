package plaid.runtime.internal.value;

/** Assigns one field. As with {@link Code}, the site makes the virtual call itself. */
public abstract class Writer {
  public abstract void write(Object receiver, Object value);
}
