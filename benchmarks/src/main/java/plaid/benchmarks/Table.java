package plaid.benchmarks;

/** A table that can be asked for by name. */
enum Table {
  WORKLOADS,
  TRANSITIONS,
  SIZES,
  FIELDS,
  MONITORS;

  void print(Options options) {
    switch (this) {
      case WORKLOADS -> WorkloadTable.print(options);
      case TRANSITIONS -> MicroTable.print(this, "One transition", options.timing);
      case FIELDS -> MicroTable.print(this, "A method that updates a field", options.timing);
      case MONITORS -> MicroTable.print(this, "One call of a buffer of one place", options.timing);
      case SIZES -> MicroTable.print(this, "A new object with three fields", options.timing);
    }
  }
}
