package plaid.runtime.internal;

import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.value.Writer;

/** Writers of slots, with a class for each for the same reason as {@link SlotReaders}. */
final class SlotWriters {
  private SlotWriters() {}

  static Writer of(Member field) {
    if (!field.concrete()) {
      return new AbstractVar(field);
    }
    return switch (field.slot()) {
      case 0 -> new Slot0();
      case 1 -> new Slot1();
      case 2 -> new Slot2();
      case 3 -> new Slot3();
      case 4 -> new Slot4();
      default -> new More(field.slot() - Instance.INLINE_SLOTS);
    };
  }

  private static final class AbstractVar extends Writer {
    private final Member field;

    AbstractVar(Member field) {
      this.field = field;
    }

    @Override
    public void write(Object receiver, Object value) {
      Instance object = (Instance) receiver;
      object.setSlot(object.abstractSlot(field.name(), field.slot()), value);
    }
  }

  private static final class Slot0 extends Writer {
    @Override
    public void write(Object receiver, Object value) {
      ((Instance) receiver).slot0 = value;
    }

    @Override
    public void write(Object receiver, long bits, Object boxed) {
      if (!NumberBox.overwrite(((Instance) receiver).slot0, bits)) {
        write(receiver, NumberBox.of(bits, boxed));
      }
    }

    @Override
    public void write(Object receiver, double bits, Object boxed) {
      if (!NumberBox.overwrite(((Instance) receiver).slot0, bits)) {
        write(receiver, NumberBox.of(bits, boxed));
      }
    }
  }

  private static final class Slot1 extends Writer {
    @Override
    public void write(Object receiver, Object value) {
      ((Instance) receiver).slot1 = value;
    }

    @Override
    public void write(Object receiver, long bits, Object boxed) {
      if (!NumberBox.overwrite(((Instance) receiver).slot1, bits)) {
        write(receiver, NumberBox.of(bits, boxed));
      }
    }

    @Override
    public void write(Object receiver, double bits, Object boxed) {
      if (!NumberBox.overwrite(((Instance) receiver).slot1, bits)) {
        write(receiver, NumberBox.of(bits, boxed));
      }
    }
  }

  private static final class Slot2 extends Writer {
    @Override
    public void write(Object receiver, Object value) {
      ((Instance) receiver).slot2 = value;
    }

    @Override
    public void write(Object receiver, long bits, Object boxed) {
      if (!NumberBox.overwrite(((Instance) receiver).slot2, bits)) {
        write(receiver, NumberBox.of(bits, boxed));
      }
    }

    @Override
    public void write(Object receiver, double bits, Object boxed) {
      if (!NumberBox.overwrite(((Instance) receiver).slot2, bits)) {
        write(receiver, NumberBox.of(bits, boxed));
      }
    }
  }

  private static final class Slot3 extends Writer {
    @Override
    public void write(Object receiver, Object value) {
      ((Instance) receiver).slot3 = value;
    }

    @Override
    public void write(Object receiver, long bits, Object boxed) {
      if (!NumberBox.overwrite(((Instance) receiver).slot3, bits)) {
        write(receiver, NumberBox.of(bits, boxed));
      }
    }

    @Override
    public void write(Object receiver, double bits, Object boxed) {
      if (!NumberBox.overwrite(((Instance) receiver).slot3, bits)) {
        write(receiver, NumberBox.of(bits, boxed));
      }
    }
  }

  private static final class Slot4 extends Writer {
    @Override
    public void write(Object receiver, Object value) {
      ((Instance) receiver).slot4 = value;
    }

    @Override
    public void write(Object receiver, long bits, Object boxed) {
      if (!NumberBox.overwrite(((Instance) receiver).slot4, bits)) {
        write(receiver, NumberBox.of(bits, boxed));
      }
    }

    @Override
    public void write(Object receiver, double bits, Object boxed) {
      if (!NumberBox.overwrite(((Instance) receiver).slot4, bits)) {
        write(receiver, NumberBox.of(bits, boxed));
      }
    }
  }

  private static final class More extends Writer {
    private final int index;

    More(int index) {
      this.index = index;
    }

    @Override
    public void write(Object receiver, Object value) {
      ((Instance) receiver).moreSlots[index] = value;
    }

    @Override
    public void write(Object receiver, long bits, Object boxed) {
      if (!NumberBox.overwrite(((Instance) receiver).moreSlots[index], bits)) {
        write(receiver, NumberBox.of(bits, boxed));
      }
    }

    @Override
    public void write(Object receiver, double bits, Object boxed) {
      if (!NumberBox.overwrite(((Instance) receiver).moreSlots[index], bits)) {
        write(receiver, NumberBox.of(bits, boxed));
      }
    }
  }
}
