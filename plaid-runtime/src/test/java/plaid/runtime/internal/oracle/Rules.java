package plaid.runtime.internal.oracle;

import java.util.List;
import java.util.stream.Stream;
import plaid.runtime.internal.oracle.Refusal.Reason;
import plaid.runtime.internal.oracle.Syntax.Kind;

/**
 * Lookup, the two invariants, specialisation and state update. Each rule searches and edits a tree
 * that holds its own values; nothing is shared or cached.
 *
 * <p>A comment that starts with "Choice" marks a point that the paper and the language reference
 * leave open, where the model states what this implementation has settled on.
 */
final class Rules {
  private Rules() {}

  /**
   * The member that a name means, or null if there is none.
   *
   * <p>Choice: in a state that still holds a conflict, it is the first. Of abstract members it is
   * the first var, since that can be assigned.
   */
  static Slot visible(Node tree, String name) {
    List<Slot> contenders = contenders(tree, name);
    List<Slot> all = tree.everywhere(name);
    return Stream.of(marked(contenders), contenders, vars(all), all)
        .flatMap(List::stream)
        .findFirst()
        .orElse(null);
  }

  /** The concrete members that nothing further down their own chain hides. */
  private static List<Slot> contenders(Node tree, String name) {
    return tree.everywhere(name).stream()
        .filter(slot -> slot.concrete && !isHidden(tree.holder(slot), name))
        .toList();
  }

  private static boolean isHidden(Node holder, String name) {
    return holder.chain().stream()
        .skip(1)
        .flatMap(below -> below.own(name).stream())
        .anyMatch(slot -> slot.concrete);
  }

  private static List<Slot> marked(List<Slot> slots) {
    return slots.stream().filter(slot -> slot.override).toList();
  }

  private static List<Slot> vars(List<Slot> slots) {
    return slots.stream().filter(slot -> slot.kind == Kind.VAR).toList();
  }

  /** The member that a name reads and assigns. An abstract var never hides another's value. */
  static Slot live(Node object, String name) {
    Slot visible = visible(object, name);
    return visible == null || visible.concrete
        ? visible
        : object.everywhere(name).stream()
            .filter(slot -> slot.value != null)
            .findFirst()
            .orElse(visible);
  }

  /** Choice: an abstract var stays abstract when it is assigned, so it still never conflicts. */
  static void assign(Node object, String name, String value) {
    Slot slot = live(object, name);
    if (slot == null) {
      throw new Refusal(Reason.MISSING_MEMBER);
    }
    boolean declaredVar = slot.kind == Kind.FIELD && !vars(object.everywhere(name)).isEmpty();
    if (slot.kind != Kind.VAR && !declaredVar) {
      throw new Refusal(Reason.NOT_A_VAR);
    }
    slot.value = value;
  }

  static void check(Node object) {
    if (object.repeatsATag()) {
      throw new Refusal(Reason.REPEATED_TAG);
    }
    for (Slot slot : object.everywhere()) {
      List<Slot> contenders = contenders(object, slot.name);
      if (contenders.size() > 1 && marked(contenders).size() != 1) {
        throw new Refusal(Reason.CONFLICT);
      }
    }
  }

  /** Sets a member in the state {@code aim}, or if that is null, wherever it belongs. */
  static void specialize(Node tree, String aim, Slot slot) {
    if (tree.repeatsATag()) {
      throw new Unspecified("a member is set in a state that repeats a tag");
    }
    slot.set = true;
    if (aim == null) {
      // Choice: whatever is one dimension and no more, even a frozen object, has that one's tag.
      boolean tagged = tree.pieces.size() == 1 && tree.pieces.get(0) instanceof Node;
      replaceVisible(tree, tagged ? ((Node) tree.pieces.get(0)).leaf() : tree, slot);
    } else if (tree.tags().contains(aim)) {
      setIn(tree.find(aim), slot);
    } else {
      throw new Refusal(Reason.NO_SUCH_STATE);
    }
  }

  private static void replaceVisible(Node tree, Node homeOfNewName, Slot slot) {
    Slot old = visible(tree, slot.name);
    if (old == null) {
      homeOfNewName.pieces.add(slot);
    } else {
      replace(tree.holder(old), old, slot);
    }
  }

  private static void setIn(Node holder, Slot slot) {
    List<Slot> old = holder.own(slot.name);
    if (old.isEmpty()) {
      holder.pieces.add(slot);
    } else {
      replace(holder, old.get(0), slot);
      holder.pieces.removeAll(old);
    }
  }

  private static void replace(Node holder, Slot old, Slot slot) {
    slot.inherit(old);
    holder.pieces.set(holder.pieces.indexOf(old), slot);
  }

  static void remove(Node tree, String name) {
    present(tree, name).forEach(slot -> tree.holder(slot).pieces.remove(slot));
  }

  static void rename(Node tree, String from, String to) {
    present(tree, from).forEach(slot -> slot.name = to);
  }

  /** Choice: removing or renaming a name that is not there is refused. */
  private static List<Slot> present(Node tree, String name) {
    List<Slot> slots = tree.everywhere(name);
    if (slots.isEmpty()) {
      throw new Refusal(Reason.NO_SUCH_NAME);
    }
    return slots;
  }

  /**
   * The result of {@code object <- incoming}, which is yet to be checked.
   *
   * <p>Choice: a tag may be repeated between one part and the next, if a later part drops it.
   */
  static Node update(Node object, Node incoming) {
    Node result = object.copy();
    for (Piece piece : incoming.pieces) {
      if (piece instanceof Slot slot) {
        addLoose(result, slot);
      } else if (piece instanceof Node root) {
        addDimension(result, root);
      }
    }
    return result;
  }

  private static void addLoose(Node object, Slot slot) {
    Slot old = visible(object, slot.name);
    if (!slot.concrete) {
      // Choice: declaring a loose member again adds nothing.
      if (object.own(slot.name).stream().noneMatch(other -> other.kind == slot.kind)) {
        object.pieces.add(slot);
      }
    } else if (old == null || !old.concrete) {
      object.pieces.add(slot);
    } else if (slot.override) {
      object.everywhere(slot.name).stream()
          .filter(other -> other.concrete)
          .forEach(other -> object.holder(other).pieces.remove(other));
      slot.inherit(old);
      object.pieces.add(slot);
    } else if (slot.set && object.pieces.contains(old)) {
      replace(object, old, slot);
    } else {
      throw new Refusal(Reason.CONFLICT);
    }
  }

  private static void addDimension(Node object, Node root) {
    if (!object.tags().contains(root.tag)) {
      object.pieces.add(root);
      return;
    } else if (object.tags().stream().filter(root.tag::equals).count() > 1) {
      throw new Unspecified("the dimension to update is in the object twice");
    }
    List<Node> old = object.find(root.tag).chain();
    List<Node> incoming = root.chain();
    int shared = 0;
    while (shared < Math.min(old.size(), incoming.size())
        && old.get(shared).tag.equals(incoming.get(shared).tag)) {
      shared++;
    }
    List<Node> entered = incoming.subList(shared, incoming.size());
    old.get(shared - 1).currentCase = entered.isEmpty() ? null : entered.get(0);
    for (int i = 0; i < shared; i++) {
      Node source = incoming.get(i);
      for (Slot slot : source.ownAndNested()) {
        if (takesEffect(slot, entered)) {
          setInKeptState(object, old.get(i), source.holder(slot).tag, slot);
        }
      }
    }
  }

  /** Choice: what is set after {@code case of} takes effect on entering the declaring state. */
  private static boolean takesEffect(Slot slot, List<Node> entered) {
    return slot.set
        && (slot.onEntering == null
            || entered.stream().anyMatch(state -> state.tag.equals(slot.onEntering)));
  }

  /** Choice: if the holder is a nested state that has left, the object itself is specialised. */
  private static void setInKeptState(Node object, Node kept, String holder, Slot slot) {
    if (object.tags().contains(holder)) {
      object.all().stream()
          .filter(state -> holder.equals(state.tag))
          .forEach(state -> setIn(state, slot.copy()));
    } else {
      replaceVisible(object, kept, slot);
    }
  }
}
