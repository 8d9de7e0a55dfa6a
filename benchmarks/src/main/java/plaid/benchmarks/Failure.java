package plaid.benchmarks;

/** Ends a run with what went wrong and what to do about it. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  Failure(String problem, String advice) {
    super("error: " + problem + "\n  " + advice);
  }
}
