package plaid.compiler.ir;

/** A variable of a routine. Two are the same only if they are one object. */
public final class Local {
  private final String name;
  private final Rep rep;
  private boolean reassigned;
  private boolean captured;
  private boolean temporary;

  /**
   * Makes a variable.
   *
   * @param reassigned whether it may change after it has been read
   */
  public Local(String name, Rep rep, boolean reassigned) {
    this.name = name;
    this.rep = rep;
    this.reassigned = reassigned;
  }

  /** Makes a variable for a part of an expression. */
  public static Local temporary(String name, Rep rep) {
    Local local = new Local(name, rep, false);
    local.temporary = true;
    return local;
  }

  public boolean isTemporary() {
    return temporary;
  }

  public String name() {
    return name;
  }

  public Rep rep() {
    return rep;
  }

  public boolean isReassigned() {
    return reassigned;
  }

  public void markReassigned() {
    reassigned = true;
  }

  public void markCaptured() {
    captured = true;
  }

  public boolean isCaptured() {
    return captured;
  }

  /** Whether it must live in a cell, which its routine shares with those that capture it. */
  public boolean isCell() {
    return captured && reassigned;
  }
}
