package plaid.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.function.IntToLongFunction;
import plaid.runtime.PlaidObject;
import workloads.WorkloadsPackage;

/** A language in which the workloads are written. */
enum Language {
  JAVA("Java"),
  PLAID("Plaid"),
  JAVASCRIPT("JavaScript"),
  GROOVY("Groovy");

  final String title;

  Language(String title) {
    this.title = title;
  }

  /** Returns the workload as a function from its size to its answer. */
  IntToLongFunction load(Workload workload) {
    String name = Options.nameOf(workload);
    return switch (this) {
      case JAVA -> workload.inJava();
      case PLAID -> inPlaid(name);
      case JAVASCRIPT -> size -> Node.answer(name, size);
      case GROOVY -> inGroovy(name);
    };
  }

  Score time(Workload workload, Timing timing) {
    return this == JAVASCRIPT
        ? Node.time(Options.nameOf(workload), workload.size, timing)
        : Jmh.time(workload, this, timing);
  }

  private static IntToLongFunction inPlaid(String name) {
    PlaidObject module = WorkloadsPackage.getPackage();
    return size -> ((Number) requireNonNull(module.invoke(name, size))).longValue();
  }

  /** The run script compiles the Groovy, after this class, so it is found by name. */
  private static IntToLongFunction inGroovy(String name) {
    String simpleName = Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Workload";
    try {
      return Class.forName("plaid.benchmarks.groovy." + simpleName)
          .asSubclass(IntToLongFunction.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new Failure(
          "cannot load " + simpleName + ": " + e, "start the benchmarks with benchmarks/run");
    }
  }
}
