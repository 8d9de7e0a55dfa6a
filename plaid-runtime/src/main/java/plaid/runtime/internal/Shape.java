package plaid.runtime.internal;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.model.Dimension;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Lookup;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.Part;
import plaid.runtime.internal.model.Privates;
import plaid.runtime.internal.model.Tag;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Reader;
import plaid.runtime.internal.value.Unit;
import plaid.runtime.internal.value.Writer;

/**
 * All that objects in the same states have in common: their object value, with a slot number in
 * place of each field's value. Shapes are interned and, caches aside, immutable.
 *
 * <p>Dispatch reads a table indexed by the {@link Site#id} of a name. The tables start empty and
 * are filled on use, without locks: an entry is immutable, and one that a race loses is found
 * again.
 *
 * <p>Slot numbers are part of a shape's identity. That lets a field stay in its slot for as long as
 * the object has it, so a state change costs the same however much of the object it leaves alone.
 *
 * <p>Fresh tags make shapes without bound, so the intern table is weak, and {@link Plans} takes
 * care that a lasting shape never leads to a passing one.
 */
final class Shape {
  private static final Map<List<Object>, WeakReference<Shape>> INTERNED = new WeakHashMap<>();
  private static final AtomicInteger SERIAL = new AtomicInteger();
  private static final Code[] NO_METHODS = {};
  private static final Reader[] NO_READERS = {};
  private static final Writer[] NO_WRITERS = {};
  private static final int[] NO_SLOTS = {};

  @Nullable Code[] methods = NO_METHODS;
  @Nullable Reader[] readers = NO_READERS;
  @Nullable Writer[] writers = NO_WRITERS;

  /** One more than the slot whose value a call of this name runs, or 0. */
  int[] callees = NO_SLOTS;

  final int serial = SERIAL.getAndIncrement();

  /** One more than the index that each {@link Cases} selects, or 0. */
  int[] cases = NO_SLOTS;

  final boolean isSynchronized;

  /** Where the {@link Monitor} is, in an object that is or has been synchronised. */
  final int monitorSlot;

  final boolean isPlainArray;

  /**
   * Whether a change must go through {@link Plans#forUpdate}, which does more than find the plan.
   */
  final boolean watchesChanges;

  /** Whether it has neither {@code ==} nor {@code !=} of its own. */
  final boolean comparesByIdentity;

  final Plans plans = new Plans();
  final Lifetime lifetime;

  private final ObjectValue value;
  private final Map<String, List<Located>> byName;
  private final @Nullable Tag[] tagTable;
  private final List<Class<?>> interfaces;
  private final int slotCount;
  private final Map<String, MonitorCall> monitorCalls;
  private @Nullable Template frozen;

  @SuppressWarnings({"unused", "FieldCanBeLocal"}) // Keeps the entry in the weak table alive.
  private final List<Object> key;

  private Shape(ObjectValue value, List<Object> key, Lifetime lifetime) {
    this.value = value;
    this.key = key;
    this.lifetime = lifetime;
    this.byName = Lookup.byName(value);
    this.tagTable = hashTags(value.tags());
    Set<Class<?>> implemented = new LinkedHashSet<>();
    int slots = 0;
    for (Located located : value.members()) {
      slots = Math.max(slots, located.member().slot() + 1);
      if (located.member().definition() instanceof Class<?> javaInterface) {
        implemented.add(javaInterface);
      }
    }
    this.slotCount = slots;
    this.interfaces = List.copyOf(implemented);
    Member monitor = visible(Monitor.MEMBER.name());
    this.monitorSlot = monitor == null ? Member.NONE : monitor.slot();
    this.isSynchronized = isSynchronized(value);
    this.monitorCalls = isSynchronized ? new ConcurrentHashMap<>() : Map.of();
    this.comparesByIdentity = named("==").isEmpty() && named("!=").isEmpty();
    this.isPlainArray = Elements.isPlainArray(this);
    this.watchesChanges = isPlainArray || isSynchronized;
  }

  /** The shape of a checked value whose members have their slots. */
  static Shape of(ObjectValue value) {
    List<Object> key = new ArrayList<>();
    flatten(value, key);
    synchronized (INTERNED) {
      WeakReference<Shape> known = INTERNED.get(key);
      Shape shape = known == null ? null : known.get();
      if (shape == null) {
        shape = new Shape(value, key, Lifetime.of(value));
        INTERNED.remove(key);
        INTERNED.put(key, new WeakReference<>(shape));
      }
      return shape;
    }
  }

  private static void flatten(ObjectValue value, List<Object> key) {
    key.add(value.parts().size());
    for (Part part : value.parts()) {
      if (part instanceof Member member) {
        Object definition = member.definition();
        Collections.addAll(
            key, member.name(), member.kind(), member.concrete(), member.override(), member.slot());
        Collections.addAll(key, member.privacy().sealed(), member.privacy().keys());
        key.add(definition == null ? Unit.VALUE : definition);
      } else if (part instanceof Dimension dimension) {
        key.add(dimension.chain().size());
        for (Dimension.Level level : dimension.chain()) {
          key.add(level.tag());
          flatten(level.body(), key);
        }
      }
    }
  }

  private static @Nullable Tag[] hashTags(List<Tag> tags) {
    Tag[] table = new Tag[Integer.highestOneBit(tags.size() + 1) * 8];
    for (Tag tag : tags) {
      int index = tag.serial() & (table.length - 1);
      while (table[index] != null) {
        index = (index + 1) & (table.length - 1);
      }
      table[index] = tag;
    }
    return table;
  }

  boolean has(Tag tag) {
    @Nullable Tag[] table = tagTable;
    Tag found = table[tag.serial() & (table.length - 1)];
    return found == tag || (found != null && probe(tag));
  }

  private boolean probe(Tag tag) {
    int mask = tagTable.length - 1;
    for (int i = tag.serial() & mask; tagTable[i] != null; i = (i + 1) & mask) {
      if (tagTable[i] == tag) {
        return true;
      }
    }
    return false;
  }

  ObjectValue value() {
    return value;
  }

  int slotCount() {
    return slotCount;
  }

  List<Class<?>> interfaces() {
    return interfaces;
  }

  static boolean isSynchronized(ObjectValue value) {
    for (Tag tag : value.tags()) {
      if (tag.isSynchronized()) {
        return true;
      }
    }
    return false;
  }

  Map<String, MonitorCall> monitorCalls() {
    return monitorCalls;
  }

  /** The public names. */
  List<String> names() {
    return byName.keySet().stream().filter(name -> !Privates.isKey(name)).toList();
  }

  boolean hasConcrete(String name) {
    Member member = visible(name);
    return member != null && member.concrete();
  }

  /** Every member of a name, visible or not. */
  List<Located> named(String name) {
    return byName.getOrDefault(name, List.of());
  }

  @Nullable Member visible(String name) {
    List<Located> named = byName.get(name);
    if (named == null) {
      String key = Privates.preferredKey(name);
      return key == null ? null : visible(byName.containsKey(key) ? key : Privates.nameOf(key));
    }
    Member member = Lookup.choose(named).member();
    return member.definition() instanceof String accessedAs ? visible(accessedAs) : member;
  }

  /** Whether the site's name is a concrete member. It is quick once the site has called it. */
  boolean defines(Site site) {
    return linkedMethod(site) != null || hasConcrete(site.name());
  }

  /** The method that a call has found for every object of this shape, if one has. */
  @Nullable Code linkedMethod(Site site) {
    @Nullable Code[] table = methods;
    return site.id() < table.length ? table[site.id()] : null;
  }

  String stateNames() {
    return Printer.stateNames(value);
  }

  /** This shape as a state, whose step {@code i} is the value of slot {@code i}. */
  Template frozen() {
    Template template = frozen;
    if (template == null) {
      ObjectValue state =
          value.mapMembers(
              member ->
                  member.name().equals(Monitor.MEMBER.name())
                      ? null
                      : member.placed(member.slot(), Member.NONE));
      template = new Template(state, Collections.nCopies(slotCount, Step.VALUE), lifetime);
      frozen = template;
    }
    return template;
  }
}
