package plaid.maven;

import java.util.Arrays;
import plaid.runtime.internal.Launcher;

/** The main class of the JVM that the goal {@code run} starts. It needs the runtime alone. */
final class ProgramMain {
  private ProgramMain() {}

  /** Takes the class of a compiled file, the name of a function in it, and its arguments. */
  public static void main(String[] args) {
    String[] arguments = Arrays.copyOfRange(args, 2, args.length);
    Launcher.main(ProgramMain.class, args[0], args[1], arguments);
  }
}
