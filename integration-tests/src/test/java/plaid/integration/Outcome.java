package plaid.integration;

/** How a command ended, and what it printed. */
record Outcome(int status, String out, String err) {
  @Override
  public String toString() {
    return "status " + status + "\n--- standard output\n" + out + "--- standard error\n" + err;
  }
}
