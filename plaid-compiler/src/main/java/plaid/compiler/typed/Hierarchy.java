package plaid.compiler.typed;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.compiler.syntax.Declaration;
import plaid.runtime.internal.model.Dimension;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.Part;
import plaid.runtime.internal.model.Tag;

/** The declared states: their cases, nested dimensions and members. */
final class Hierarchy {
  private record Entry(List<Tag> chain, List<Tag> nested, Map<String, Slot> members) {}

  private static final String OBJECT = "plaid.lang.Object";

  private final Map<Tag, Entry> entries = new LinkedHashMap<>();
  private final Map<Tag, List<Tag>> byRoot = new HashMap<>();
  private final IdentityHashMap<Declaration, Slot> slots = new IdentityHashMap<>();

  void add(Dimension state) {
    List<Tag> chain = state.chain().stream().map(Dimension.Level::tag).toList();
    Entry entry = new Entry(chain, new ArrayList<>(), new LinkedHashMap<>());
    for (Part part : state.chain().get(chain.size() - 1).body().parts()) {
      if (part instanceof Dimension inner) {
        entry.nested().add(inner.root());
      } else if (part instanceof Member member && member.definition() instanceof Declaration own) {
        entry.members().putIfAbsent(member.name(), slot(own));
      }
    }
    entries.put(state.leaf(), entry);
    byRoot.computeIfAbsent(state.root(), root -> new ArrayList<>()).add(state.leaf());
  }

  private Entry entry(Tag tag) {
    Entry entry = entries.get(tag);
    return entry != null ? entry : new Entry(List.of(tag), List.of(), Map.of());
  }

  Slot slot(Declaration member) {
    return slots.computeIfAbsent(member, Slot::new);
  }

  /** The slot of a member of a value that {@link #covers} has passed. */
  Slot slot(Placed placed) {
    return slot((Declaration) Objects.requireNonNull(placed.member().definition()));
  }

  /** Whether every state and member of the value has been declared in source. */
  boolean covers(ObjectValue value) {
    return value.tags().stream().allMatch(t -> entries.containsKey(t) || t.id().equals(OBJECT))
        && value.members().stream().allMatch(m -> m.member().definition() instanceof Declaration);
  }

  Set<Tag> states() {
    return entries.keySet();
  }

  List<Tag> chain(Tag tag) {
    return entry(tag).chain();
  }

  Tag root(Tag tag) {
    return chain(tag).get(0);
  }

  /** The states of a dimension, its root included. */
  List<Tag> dimension(Tag root) {
    return byRoot.getOrDefault(root, List.of());
  }

  Map<String, Slot> members(Tag tag) {
    return entry(tag).members();
  }

  boolean isDeclared(Placed placed) {
    return placed.holder() != null && members(placed.holder()).containsKey(placed.name());
  }

  /** What being in these states implies. A nested dimension may be in any of its cases. */
  View view(Collection<Tag> tags) {
    Set<Tag> closed = new LinkedHashSet<>();
    tags.forEach(tag -> close(tag, closed));
    return View.of(closed);
  }

  private void close(Tag tag, Set<Tag> closed) {
    for (Tag above : chain(tag)) {
      if (closed.add(above)) {
        entry(above).nested().forEach(root -> close(root, closed));
      }
    }
  }

  /** The state of the view whose member of this name is the most specific. */
  @Nullable Tag holder(View view, String name) {
    Tag best = null;
    for (Tag tag : view.tags()) {
      if (members(tag).containsKey(name) && (best == null || chain(tag).contains(best))) {
        best = tag;
      }
    }
    return best;
  }

  @Nullable Slot member(View view, String name) {
    Tag holder = holder(view, name);
    return holder != null ? members(holder).get(name) : view.extras().get(name);
  }

  /** Whether an object with this view is certainly not in the state. */
  boolean excludes(View view, Tag state) {
    List<Tag> chain = chain(state);
    return view.tags().stream()
        .anyMatch(t -> root(t) == chain.get(0) && !chain.contains(t) && !chain(t).contains(state));
  }

  /** The states that an object may lose when it is changed to the end of this chain. */
  Set<Tag> droppedBy(List<Tag> chain) {
    Set<Tag> dropped = new LinkedHashSet<>();
    for (Tag state : dimension(chain.get(0))) {
      if (!chain.contains(state)) {
        drop(state, dropped);
      }
    }
    return dropped;
  }

  private void drop(Tag state, Set<Tag> dropped) {
    if (dropped.add(state)) {
      entry(state).nested().forEach(root -> dimension(root).forEach(t -> drop(t, dropped)));
    }
  }

  /** The roots of the dimensions that a signature lets a call change. */
  Set<Tag> frame(Ty.Passing passing) {
    Set<Tag> roots = new LinkedHashSet<>();
    for (Ty type : List.of(passing.before(), passing.after())) {
      if (type instanceof Ty.Ref ref) {
        ref.view().tags().forEach(tag -> roots.add(root(tag)));
      }
    }
    for (Tag root : List.copyOf(roots)) {
      droppedBy(List.of(root)).forEach(tag -> roots.add(root(tag)));
    }
    return roots;
  }

  View without(View view, Set<Tag> dropped) {
    return view.keeping(
        view(view.tags().stream().filter(t -> !dropped.contains(t)).toList()).tags());
  }

  /** What a caller knows of an object after a call that was lent it. */
  View after(View view, Ty.Passing passing, View promised) {
    if (passing.effect() != Ty.Effect.CHANGES) {
      return passing.effect() == Ty.Effect.KEEPS ? view : promised;
    }
    Set<Tag> dropped = new HashSet<>();
    frame(passing).forEach(root -> dropped.addAll(droppedBy(List.of(root))));
    return without(view, dropped).with(promised);
  }

  /** The states of a view that no other implies. */
  List<Tag> leaves(View view) {
    return view.tags().stream()
        .filter(
            tag ->
                view.tags().stream()
                    .noneMatch(t -> t != tag && view(List.of(t)).tags().contains(tag)))
        .toList();
  }
}
