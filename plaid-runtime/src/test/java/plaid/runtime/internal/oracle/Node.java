package plaid.runtime.internal.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A node of the model's mutable trees: an object, which has no tag, or one state in it. A dimension
 * is its root state, and the chain goes down through {@link #currentCase}.
 */
final class Node implements Piece {
  final String tag;
  final List<Piece> pieces = new ArrayList<>();
  Node currentCase;

  Node(String tag) {
    this.tag = tag;
  }

  List<Node> chain() {
    List<Node> chain = new ArrayList<>();
    for (Node state = this; state != null; state = state.currentCase) {
      chain.add(state);
    }
    return chain;
  }

  Node leaf() {
    return currentCase == null ? this : currentCase.leaf();
  }

  /** This node, then the dimensions nested in it, then its case. */
  List<Node> all() {
    List<Node> all = new ArrayList<>(List.of(this));
    for (Piece piece : pieces) {
      if (piece instanceof Node nested) {
        all.addAll(nested.all());
      }
    }
    if (currentCase != null) {
      all.addAll(currentCase.all());
    }
    return all;
  }

  List<String> tags() {
    return all().stream().map(state -> state.tag).filter(Objects::nonNull).toList();
  }

  boolean repeatsATag() {
    List<String> tags = tags();
    return tags.stream().distinct().count() < tags.size();
  }

  Node find(String wanted) {
    return all().stream().filter(state -> wanted.equals(state.tag)).findFirst().orElseThrow();
  }

  Node holder(Slot slot) {
    return all().stream().filter(state -> state.pieces.contains(slot)).findFirst().orElseThrow();
  }

  List<Slot> own(String name) {
    List<Slot> own = new ArrayList<>();
    for (Piece piece : pieces) {
      if (piece instanceof Slot slot && slot.name.equals(name)) {
        own.add(slot);
      }
    }
    return own;
  }

  /** The members that come and go with this state, in the order in which they were written. */
  List<Slot> ownAndNested() {
    List<Slot> slots = new ArrayList<>();
    for (Piece piece : pieces) {
      slots.addAll(piece instanceof Node nested ? nested.everywhere() : List.of((Slot) piece));
    }
    return slots;
  }

  List<Slot> everywhere() {
    List<Slot> slots = ownAndNested();
    if (currentCase != null) {
      slots.addAll(currentCase.everywhere());
    }
    return slots;
  }

  List<Slot> everywhere(String name) {
    List<Slot> slots = everywhere();
    slots.removeIf(slot -> !slot.name.equals(name));
    return slots;
  }

  @Override
  public Node copy() {
    Node copy = new Node(tag);
    pieces.forEach(piece -> copy.pieces.add(piece.copy()));
    copy.currentCase = currentCase == null ? null : currentCase.copy();
    return copy;
  }
}
