package plaid.cli;

import plaid.runtime.internal.BugReport;

/** The exit statuses of both commands. */
final class Status {
  static final int SUCCESS = 0;
  static final int PROGRAM_ERROR = 1;
  static final int WRONG_USAGE = 2;
  static final int OUR_BUG = BugReport.STATUS;

  private Status() {}
}
