package plaid.runtime.internal.model;

import java.util.List;

/** A dimension value: a chain of states, from the root down to the present case. */
public record Dimension(List<Level> chain) implements Part {
  /** One state of a chain, with its own members and nested dimensions. */
  public record Level(Tag tag, ObjectValue body) {}

  public Dimension {
    chain = List.copyOf(chain);
  }

  public Tag root() {
    return chain.get(0).tag();
  }

  /** The most specific tag. */
  public Tag leaf() {
    return chain.get(chain.size() - 1).tag();
  }
}
