package plaid.benchmarks;

import java.util.function.IntToLongFunction;
import plaid.benchmarks.workloads.ArrayLoops;
import plaid.benchmarks.workloads.Calls;
import plaid.benchmarks.workloads.Closures;
import plaid.benchmarks.workloads.Floats;
import plaid.benchmarks.workloads.Machine;
import plaid.benchmarks.workloads.Matching;
import plaid.benchmarks.workloads.Scheduler;
import plaid.benchmarks.workloads.Shapes;
import plaid.benchmarks.workloads.Strings;
import plaid.benchmarks.workloads.Tree;

/** A program that is written in every language, and the size at which it is timed. */
enum Workload {
  MACHINE(1_000_000),
  TREE(80_000),
  CALLS(31),
  ARRAYS(1_500),
  FLOATS(25_000),
  CLOSURES(20_000),
  MATCHING(4_000),
  SHAPES(1_000_000),
  STRINGS(80_000),
  SCHEDULER(500_000);

  final int size;

  Workload(int size) {
    this.size = size;
  }

  IntToLongFunction inJava() {
    return switch (this) {
      case MACHINE -> Machine::run;
      case TREE -> Tree::run;
      case CALLS -> Calls::run;
      case ARRAYS -> ArrayLoops::run;
      case FLOATS -> Floats::run;
      case CLOSURES -> Closures::run;
      case MATCHING -> Matching::run;
      case SHAPES -> Shapes::run;
      case STRINGS -> Strings::run;
      case SCHEDULER -> Scheduler::run;
    };
  }
}
