package plaid.compiler.typed;

import java.util.List;
import java.util.stream.Stream;
import plaid.compiler.resolve.Variable;

/** A variable, or a chain of unique fields that starts at one. */
record Place(Variable root, List<String> fields) {
  static Place of(Variable variable) {
    return new Place(variable, List.of());
  }

  Place field(String name) {
    return new Place(root, Stream.concat(fields.stream(), Stream.of(name)).toList());
  }

  Place owner() {
    return new Place(root, fields.subList(0, fields.size() - 1));
  }

  /** Whether the other place is this one, or is reached through it. */
  boolean holds(Place other) {
    return root.equals(other.root)
        && other.fields.size() >= fields.size()
        && other.fields.subList(0, fields.size()).equals(fields);
  }
}
