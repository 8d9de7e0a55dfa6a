package plaid.runtime.internal;

import static java.lang.invoke.MethodHandles.insertArguments;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A use of a field, with a case for each slot that the field has been found in.
 *
 * <p>A case tests for the shape while it has met only one, and after that reads the shape's table,
 * so that no branch depends on which shape comes. While the slot has always held one kind of {@link
 * Content}, the case tests for that too, and has no code for the others.
 */
abstract class FieldCache extends InlineCache {
  private static final int MOST_SLOTS = 4;

  final Site site;
  private final boolean assigns;
  private final Map<Place, Seen> places = new LinkedHashMap<>();

  /** What a slot holds. */
  enum Content {
    LONG_BOX,
    DOUBLE_BOX,
    VALUE,
    ANY;

    static Content of(@Nullable Object stored) {
      if (stored instanceof NumberBox) {
        return stored instanceof NumberBox.OfLong ? LONG_BOX : DOUBLE_BOX;
      }
      return stored == null ? ANY : VALUE;
    }
  }

  /**
   * Where a field has been found.
   *
   * @param access its {@link SlotReader} or {@link SlotWriter}
   * @param use the keys of the {@link SecondUse} that the receiver is, if it is one
   */
  private record Place(Object access, int slot, SecondUse.@Nullable Keys use) {}

  /** What has been met at a place: its one shape, or null for several, and its content. */
  private record Seen(@Nullable Shape shape, Content content) {}

  FieldCache(CompiledFile file, String name, boolean assigns, MethodHandle learning) {
    super(file, learning);
    this.site = Site.of(name);
    this.assigns = assigns;
  }

  /** The case for the receivers that a guard admits, whose slot has this content. */
  abstract Case caseOf(Guard guard, Slot slot, Content content);

  /** A case whose action is one of the subclass's methods, which takes the slot first. */
  final Case doing(String action, Slot slot, MethodHandle test) {
    return new Case(test, Handles.of(getClass(), action).bindTo(slot));
  }

  /** Tests a guard, and then a slot's content. */
  static MethodHandle test(Guard guard, Slot slot, Content content) {
    return switch (content) {
      case LONG_BOX ->
          insertArguments(Handles.of(FieldCache.class, "holdsLongBox"), 0, guard, slot);
      case DOUBLE_BOX ->
          insertArguments(Handles.of(FieldCache.class, "holdsDoubleBox"), 0, guard, slot);
      case VALUE -> insertArguments(Handles.of(FieldCache.class, "holdsValue"), 0, guard, slot);
      case ANY -> guard.handle();
    };
  }

  static boolean holdsLongBox(Guard guard, Slot slot, @Nullable Object receiver) {
    return receiver instanceof Instance object
        && guard.admits(object)
        && slot.load(object) instanceof NumberBox.OfLong;
  }

  static boolean holdsDoubleBox(Guard guard, Slot slot, @Nullable Object receiver) {
    return receiver instanceof Instance object
        && guard.admits(object)
        && slot.load(object) instanceof NumberBox.OfDouble;
  }

  static boolean holdsValue(Guard guard, Slot slot, @Nullable Object receiver) {
    return receiver instanceof Instance object
        && guard.admits(object)
        && NumberBox.isValue(slot.load(object));
  }

  @Override
  final MethodHandle general() {
    MethodHandle general = Handles.of(getClass(), "anyReceiver");
    return insertArguments(general, general.type().parameterCount() - 1, site);
  }

  @Override
  final boolean learn(Object receiver, Object unused) {
    if (!(SecondUse.receiver(receiver) instanceof Instance object)) {
      return false;
    }
    Shape shape = object.shape;
    Place place = placeIn(shape, receiver instanceof SecondUse use ? use.keys : null);
    if (place == null || (places.size() == MOST_SLOTS && !places.containsKey(place))) {
      return false;
    }
    Content content = Content.of(object.rawSlot(place.slot()));
    Seen before = places.get(place);
    if (before == null) {
      places.put(place, new Seen(mayHold(shape.lifetime) ? shape : null, content));
    } else if (before.shape() == shape) {
      // It was the content, or the value to assign, that did not fit.
      places.put(place, new Seen(shape, Content.ANY));
    } else {
      places.put(place, new Seen(null, before.content() == content ? content : Content.ANY));
    }
    return true;
  }

  private @Nullable Place placeIn(Shape shape, SecondUse.@Nullable Keys use) {
    if (assigns) {
      SlotWriter writer = Members.slotWriter(shape, key(use).name());
      return writer == null ? null : new Place(writer, writer.slot, use);
    }
    SlotReader reader = Members.slotReader(shape, key(use).name());
    return reader == null ? null : new Place(reader, reader.slot, use);
  }

  private Site key(SecondUse.@Nullable Keys use) {
    return use == null ? site : use.site(site.name());
  }

  @Override
  final List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (Map.Entry<Place, Seen> entry : places.entrySet()) {
      Place place = entry.getKey();
      Guard guard = guard(place, entry.getValue().shape());
      Slot slot = Slot.of(place.slot());
      Content content = entry.getValue().content();
      Case plain = caseOf(guard, slot, content);
      cases.add(place.use() == null ? plain : through(place.use(), plain));
    }
    return cases;
  }

  /** The same case, for the object that a second use stands for. */
  private static Case through(SecondUse.Keys use, Case plain) {
    MethodHandle object = Handles.of(SecondUse.class, "objectUnder").bindTo(use);
    return new Case(
        MethodHandles.filterArguments(plain.test(), 0, object),
        MethodHandles.filterArguments(plain.action(), 0, object));
  }

  private Guard guard(Place place, @Nullable Shape shape) {
    if (shape != null) {
      return new Guard.OneShape(shape);
    }
    int id = key(place.use()).id();
    return assigns
        ? new Guard.WrittenTo(id, place.access())
        : new Guard.ReadFrom(id, place.access());
  }
}
