package plaid.runtime.internal;

import org.jspecify.annotations.Nullable;
import plaid.runtime.MissingMemberException;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.value.Reader;
import plaid.runtime.internal.value.Writer;

/**
 * Readers and writers of slots. Each inline slot has its own classes, so a site that has seen one
 * slot inlines to one access.
 */
final class Slots {
  private Slots() {}

  static Reader reader(Member field) {
    if (!field.concrete()) {
      return new AbstractVar(field.name(), field.slot());
    }
    return switch (field.slot()) {
      case 0 ->
          new SlotReader() {
            @Override
            @Nullable Object load(Instance object) {
              return object.slot0;
            }
          };
      case 1 ->
          new SlotReader() {
            @Override
            @Nullable Object load(Instance object) {
              return object.slot1;
            }
          };
      case 2 ->
          new SlotReader() {
            @Override
            @Nullable Object load(Instance object) {
              return object.slot2;
            }
          };
      case 3 ->
          new SlotReader() {
            @Override
            @Nullable Object load(Instance object) {
              return object.slot3;
            }
          };
      case 4 ->
          new SlotReader() {
            @Override
            @Nullable Object load(Instance object) {
              return object.slot4;
            }
          };
      default -> {
        int index = field.slot() - Instance.INLINE_SLOTS;
        yield new SlotReader() {
          @Override
          @Nullable Object load(Instance object) {
            return object.moreSlots[index];
          }
        };
      }
    };
  }

  static Writer writer(Member field) {
    int slot = field.slot();
    if (!field.concrete()) {
      return new SlotWriter() {
        @Override
        int slot(Instance object) {
          return object.abstractSlot(field.name(), slot);
        }
      };
    }
    return switch (slot) {
      case 0 ->
          new SlotWriter() {
            @Override
            int slot(Instance object) {
              return 0;
            }
          };
      case 1 ->
          new SlotWriter() {
            @Override
            int slot(Instance object) {
              return 1;
            }
          };
      case 2 ->
          new SlotWriter() {
            @Override
            int slot(Instance object) {
              return 2;
            }
          };
      case 3 ->
          new SlotWriter() {
            @Override
            int slot(Instance object) {
              return 3;
            }
          };
      case 4 ->
          new SlotWriter() {
            @Override
            int slot(Instance object) {
              return 4;
            }
          };
      default ->
          new SlotWriter() {
            @Override
            int slot(Instance object) {
              return slot;
            }
          };
    };
  }

  private abstract static class SlotReader extends Reader {
    abstract @Nullable Object load(Instance object);

    /** A concrete field's slot is empty only if another thread is changing the object's state. */
    MissingMemberException empty(Object receiver) {
      return new MissingMemberException(
          "a field was read while another thread changed the object's state");
    }

    @Override
    public final Object read(Object receiver) {
      Object stored = load((Instance) receiver);
      if (stored == null) {
        throw empty(receiver);
      }
      return NumberBox.open(stored);
    }

    @Override
    public final long peekLong(Object receiver) {
      Object stored = load((Instance) receiver);
      return stored instanceof NumberBox.OfLong box ? box.number : Ints.of(stored);
    }

    @Override
    public final double peekDouble(Object receiver) {
      Object stored = load((Instance) receiver);
      return stored instanceof NumberBox.OfDouble box ? box.number : Floats.of(stored);
    }
  }

  private static final class AbstractVar extends SlotReader {
    private final String name;
    private final int slot;

    AbstractVar(String name, int slot) {
      this.name = name;
      this.slot = slot;
    }

    @Override
    @Nullable Object load(Instance object) {
      return object.rawSlot(object.abstractSlot(name, slot));
    }

    @Override
    MissingMemberException empty(Object receiver) {
      return MissingMembers.error(receiver, name, MissingMembers.Use.READ);
    }
  }

  private abstract static class SlotWriter extends Writer {
    abstract int slot(Instance object);

    @Override
    public final void write(Object receiver, Object value) {
      Instance object = (Instance) receiver;
      object.setSlot(slot(object), value);
    }

    @Override
    public final void write(Object receiver, long bits, Object boxed) {
      Instance object = (Instance) receiver;
      if (bits != Ints.NONE && object.rawSlot(slot(object)) instanceof NumberBox.OfLong box) {
        box.number = bits;
      } else {
        write(receiver, bits != Ints.NONE ? new NumberBox.OfLong(bits) : boxed);
      }
    }

    @Override
    public final void write(Object receiver, double bits, Object boxed) {
      Instance object = (Instance) receiver;
      if (Floats.isValue(bits) && object.rawSlot(slot(object)) instanceof NumberBox.OfDouble box) {
        box.number = bits;
      } else {
        write(receiver, Floats.isValue(bits) ? new NumberBox.OfDouble(bits) : boxed);
      }
    }
  }
}
