package plaid.runtime.internal.oracle;

import java.util.ArrayList;
import java.util.List;
import plaid.runtime.internal.oracle.Syntax.Definition;
import plaid.runtime.internal.oracle.Syntax.Member;

/** The bodies of initialisers and methods, and a record of the initialisers that have run. */
final class Effects {
  private final List<Integer> log = new ArrayList<>();
  private int step;

  void startStep(int number) {
    step = number;
    log.clear();
  }

  static String constant(Member member) {
    return "constant" + member.id();
  }

  /** What a method returns that captured the number of the step that made it. */
  static String captured(Member member, int step) {
    return "captured" + member.id() + "." + step;
  }

  /** What a step assigns. Numbers matter because the runtime may overwrite them in place. */
  static Object assigned(int step) {
    if (step % 4 == 0) {
      return "assigned" + step;
    } else if (step % 4 == 1) {
      return step + 0.5;
    }
    return (long) step;
  }

  /** Runs an initialiser. No two runs give the same value. */
  String run(Member member) {
    log.add(member.id());
    if (member.definition() == Definition.RISKY && (step + log.size()) % 3 == 0) {
      throw new Refusal(Refusal.Reason.INITIALIZER_THREW);
    }
    return "computed" + member.id() + "." + step + "." + log.size();
  }

  /** The ids of the initialisers that have run in this step, in order. */
  List<Integer> log() {
    return List.copyOf(log);
  }
}
