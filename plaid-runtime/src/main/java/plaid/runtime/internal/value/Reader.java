package plaid.runtime.internal.value;

/** Reads one member. As with {@link Code}, the site makes the virtual call itself. */
public abstract class Reader {
  public abstract Object read(Object receiver);
}
