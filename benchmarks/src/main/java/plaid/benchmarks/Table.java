package plaid.benchmarks;

/** A table that can be asked for by name. */
enum Table {
  WORKLOADS,
  TRANSITIONS,
  SIZES;

  void print(Options options) {
    switch (this) {
      case WORKLOADS -> WorkloadTable.print(options);
      case TRANSITIONS -> MicroTable.print(this, "One transition", options.timing);
      case SIZES -> MicroTable.print(this, "A new object with three fields", options.timing);
    }
  }
}
