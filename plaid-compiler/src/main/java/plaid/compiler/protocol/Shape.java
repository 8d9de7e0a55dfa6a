package plaid.compiler.protocol;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import plaid.runtime.CompositionException;
import plaid.runtime.internal.model.Dimension;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Lookup;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.Part;
import plaid.runtime.internal.model.StateUpdate;
import plaid.runtime.internal.model.Tag;
import plaid.runtime.internal.model.Uniqueness;

/** An object value that the check has met. There is one for each, so they compare by identity. */
final class Shape {
  private final Table table;
  private final ObjectValue value;
  private final Map<String, Located> members;
  private final Set<String> tags = new HashSet<>();
  private final IdentityHashMap<ObjectValue, Optional<Shape>> updates = new IdentityHashMap<>();

  /** The shapes of one compilation. */
  static final class Table {
    private final Routines routines;
    private final Map<List<Object>, Shape> byStructure = new HashMap<>();
    private final IdentityHashMap<ObjectValue, Optional<Shape>> made = new IdentityHashMap<>();

    Table(Routines routines) {
      this.routines = routines;
    }

    /** The shape of a new object, or null if there can be no such object. */
    @Nullable Shape of(ObjectValue state) {
      return made.computeIfAbsent(state, this::make).orElse(null);
    }

    private Optional<Shape> make(ObjectValue state) {
      try {
        Uniqueness.check(state);
      } catch (CompositionException e) {
        return Optional.empty();
      }
      List<Object> key = new ArrayList<>();
      flatten(state, key);
      return Optional.of(byStructure.computeIfAbsent(key, unused -> new Shape(this, state)));
    }

    /** The values' own equality would compare the syntax trees of their members. */
    private void flatten(ObjectValue value, List<Object> key) {
      key.add(value.parts().size());
      for (Part part : value.parts()) {
        if (part instanceof Member member) {
          key.add(member.defined(routines.reference(member)));
        } else if (part instanceof Dimension dimension) {
          for (Dimension.Level level : dimension.chain()) {
            key.add(level.tag());
            flatten(level.body(), key);
          }
        }
      }
    }
  }

  private Shape(Table table, ObjectValue value) {
    this.table = table;
    this.value = value;
    this.members = Lookup.visible(value);
    value.tags().forEach(tag -> tags.add(tag.id()));
  }

  ObjectValue value() {
    return value;
  }

  Collection<Located> members() {
    return members.values();
  }

  @Nullable Member member(String name) {
    Located located = members.get(name);
    return located == null ? null : located.member();
  }

  boolean hasTag(String id) {
    return tags.contains(id);
  }

  /** Whether it implements a Java interface, whose default methods it then has too. */
  boolean hasInterface() {
    return value.members().stream().anyMatch(each -> each.member().kind() == Member.Kind.INTERFACE);
  }

  /** What a state change makes of it, or null if the change is refused. */
  @Nullable Shape after(ObjectValue state, boolean replaces) {
    return replaces ? table.of(state) : updates.computeIfAbsent(state, this::update).orElse(null);
  }

  private Optional<Shape> update(ObjectValue state) {
    // The model tells members apart by identity, and these may be in the object already.
    ObjectValue copy = state.mapMembers(member -> member.named(member.name()));
    try {
      return table.make(StateUpdate.update(value, copy));
    } catch (CompositionException e) {
      return Optional.empty();
    }
  }

  /** Its most specific states, as a program would compose them; empty if it has none. */
  String states() {
    return value.leaves().stream().map(Tag::name).collect(Collectors.joining(" with "));
  }
}
