package plaid.runtime.internal;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.value.Reader;

/** Reads a concrete field. There is one for each slot, so a cache can test for it by identity. */
final class SlotReader extends Reader {
  private static final Map<Integer, SlotReader> ALL = new ConcurrentHashMap<>();

  final int slot;

  private SlotReader(int slot) {
    this.slot = slot;
  }

  static Reader of(Member field) {
    if (!field.concrete()) {
      return new OfAbstractVar(field);
    }
    SlotReader made = new SlotReader(field.slot());
    return Objects.requireNonNullElse(ALL.putIfAbsent(field.slot(), made), made);
  }

  @Override
  public Object read(Object receiver) {
    return NumberBox.read(((Instance) receiver).rawSlot(slot));
  }

  @Override
  public long peekLong(Object receiver) {
    return NumberBox.peekLong(((Instance) receiver).rawSlot(slot));
  }

  @Override
  public double peekDouble(Object receiver) {
    return NumberBox.peekDouble(((Instance) receiver).rawSlot(slot));
  }

  private static final class OfAbstractVar extends Reader {
    private final Member field;

    OfAbstractVar(Member field) {
      this.field = field;
    }

    private @Nullable Object load(Object receiver) {
      Instance object = (Instance) receiver;
      return object.rawSlot(object.abstractSlot(field.name(), field.slot()));
    }

    @Override
    public Object read(Object receiver) {
      Object stored = load(receiver);
      if (stored == null) {
        throw MissingMembers.error(receiver, field.name(), MissingMembers.Use.READ);
      }
      return NumberBox.open(stored);
    }

    @Override
    public long peekLong(Object receiver) {
      return NumberBox.peekLong(load(receiver));
    }

    @Override
    public double peekDouble(Object receiver) {
      return NumberBox.peekDouble(load(receiver));
    }
  }
}
