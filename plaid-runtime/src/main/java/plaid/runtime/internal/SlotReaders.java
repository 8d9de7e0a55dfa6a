package plaid.runtime.internal;

import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.value.Reader;

/**
 * Readers of slots. Each inline slot has a class of its own, which repeats every method: the JIT
 * does not carry a site's receiver type into an inherited one, and it is that type that makes a
 * read one load.
 */
final class SlotReaders {
  private SlotReaders() {}

  static Reader of(Member field) {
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

  private static final class AbstractVar extends Reader {
    private final Member field;

    AbstractVar(Member field) {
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

  private static final class Slot0 extends Reader {
    @Override
    public Object read(Object receiver) {
      return NumberBox.read(((Instance) receiver).slot0);
    }

    @Override
    public Object readNumber(Object receiver) {
      return NumberBox.readNumber(((Instance) receiver).slot0);
    }

    @Override
    public long peekLong(Object receiver) {
      return NumberBox.peekLong(((Instance) receiver).slot0);
    }

    @Override
    public double peekDouble(Object receiver) {
      return NumberBox.peekDouble(((Instance) receiver).slot0);
    }
  }

  private static final class Slot1 extends Reader {
    @Override
    public Object read(Object receiver) {
      return NumberBox.read(((Instance) receiver).slot1);
    }

    @Override
    public Object readNumber(Object receiver) {
      return NumberBox.readNumber(((Instance) receiver).slot1);
    }

    @Override
    public long peekLong(Object receiver) {
      return NumberBox.peekLong(((Instance) receiver).slot1);
    }

    @Override
    public double peekDouble(Object receiver) {
      return NumberBox.peekDouble(((Instance) receiver).slot1);
    }
  }

  private static final class Slot2 extends Reader {
    @Override
    public Object read(Object receiver) {
      return NumberBox.read(((Instance) receiver).slot2);
    }

    @Override
    public Object readNumber(Object receiver) {
      return NumberBox.readNumber(((Instance) receiver).slot2);
    }

    @Override
    public long peekLong(Object receiver) {
      return NumberBox.peekLong(((Instance) receiver).slot2);
    }

    @Override
    public double peekDouble(Object receiver) {
      return NumberBox.peekDouble(((Instance) receiver).slot2);
    }
  }

  private static final class Slot3 extends Reader {
    @Override
    public Object read(Object receiver) {
      return NumberBox.read(((Instance) receiver).slot3);
    }

    @Override
    public Object readNumber(Object receiver) {
      return NumberBox.readNumber(((Instance) receiver).slot3);
    }

    @Override
    public long peekLong(Object receiver) {
      return NumberBox.peekLong(((Instance) receiver).slot3);
    }

    @Override
    public double peekDouble(Object receiver) {
      return NumberBox.peekDouble(((Instance) receiver).slot3);
    }
  }

  private static final class Slot4 extends Reader {
    @Override
    public Object read(Object receiver) {
      return NumberBox.read(((Instance) receiver).slot4);
    }

    @Override
    public Object readNumber(Object receiver) {
      return NumberBox.readNumber(((Instance) receiver).slot4);
    }

    @Override
    public long peekLong(Object receiver) {
      return NumberBox.peekLong(((Instance) receiver).slot4);
    }

    @Override
    public double peekDouble(Object receiver) {
      return NumberBox.peekDouble(((Instance) receiver).slot4);
    }
  }

  private static final class More extends Reader {
    private final int index;

    More(int index) {
      this.index = index;
    }

    @Override
    public Object read(Object receiver) {
      return NumberBox.read(((Instance) receiver).moreSlots[index]);
    }

    @Override
    public Object readNumber(Object receiver) {
      return NumberBox.readNumber(((Instance) receiver).moreSlots[index]);
    }

    @Override
    public long peekLong(Object receiver) {
      return NumberBox.peekLong(((Instance) receiver).moreSlots[index]);
    }

    @Override
    public double peekDouble(Object receiver) {
      return NumberBox.peekDouble(((Instance) receiver).moreSlots[index]);
    }
  }
}
