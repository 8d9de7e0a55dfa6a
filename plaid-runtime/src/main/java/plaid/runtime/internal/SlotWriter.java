package plaid.runtime.internal;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.value.Writer;

/** Assigns a concrete field. As with {@link SlotReader}, there is one for each slot. */
final class SlotWriter extends Writer {
  private static final Map<Integer, SlotWriter> ALL = new ConcurrentHashMap<>();

  final int slot;

  private SlotWriter(int slot) {
    this.slot = slot;
  }

  static Writer of(Member field) {
    if (!field.concrete()) {
      return new OfAbstractVar(field);
    }
    SlotWriter made = new SlotWriter(field.slot());
    return Objects.requireNonNullElse(ALL.putIfAbsent(field.slot(), made), made);
  }

  @Override
  public void write(Object receiver, Object value) {
    ((Instance) receiver).setSlot(slot, value);
  }

  @Override
  public void write(Object receiver, long bits, Object boxed) {
    if (!NumberBox.overwrite(((Instance) receiver).rawSlot(slot), bits)) {
      write(receiver, NumberBox.ofLong(bits, boxed));
    }
  }

  @Override
  public void write(Object receiver, double bits, Object boxed) {
    if (!NumberBox.overwrite(((Instance) receiver).rawSlot(slot), bits)) {
      write(receiver, NumberBox.ofDouble(bits, boxed));
    }
  }

  private static final class OfAbstractVar extends Writer {
    private final Member field;

    OfAbstractVar(Member field) {
      this.field = field;
    }

    @Override
    public void write(Object receiver, Object value) {
      Instance object = (Instance) receiver;
      object.setSlot(object.abstractSlot(field.name(), field.slot()), value);
    }
  }
}
