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

  static Writer writer(int slot) {
    return switch (slot) {
      case 0 ->
          new SlotWriter() {
            @Override
            int slot() {
              return 0;
            }
          };
      case 1 ->
          new SlotWriter() {
            @Override
            int slot() {
              return 1;
            }
          };
      case 2 ->
          new SlotWriter() {
            @Override
            int slot() {
              return 2;
            }
          };
      case 3 ->
          new SlotWriter() {
            @Override
            int slot() {
              return 3;
            }
          };
      case 4 ->
          new SlotWriter() {
            @Override
            int slot() {
              return 4;
            }
          };
      default ->
          new SlotWriter() {
            @Override
            int slot() {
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
      return object.rawSlot(slot);
    }

    @Override
    MissingMemberException empty(Object receiver) {
      return MissingMembers.error(receiver, name, MissingMembers.Use.READ);
    }
  }

  private abstract static class SlotWriter extends Writer {
    abstract int slot();

    @Override
    public final void write(Object receiver, Object value) {
      ((Instance) receiver).setSlot(slot(), value);
    }

    @Override
    public final void write(Object receiver, long bits, Object boxed) {
      if (bits != Ints.NONE
          && ((Instance) receiver).rawSlot(slot()) instanceof NumberBox.OfLong box) {
        box.number = bits;
      } else {
        write(receiver, bits != Ints.NONE ? new NumberBox.OfLong(bits) : boxed);
      }
    }

    @Override
    public final void write(Object receiver, double bits, Object boxed) {
      if (Floats.isValue(bits)
          && ((Instance) receiver).rawSlot(slot()) instanceof NumberBox.OfDouble box) {
        box.number = bits;
      } else {
        write(receiver, Floats.isValue(bits) ? new NumberBox.OfDouble(bits) : boxed);
      }
    }
  }
}
