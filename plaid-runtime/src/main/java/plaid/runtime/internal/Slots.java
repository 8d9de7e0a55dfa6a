package plaid.runtime.internal;

import org.jspecify.annotations.Nullable;
import plaid.runtime.MissingMemberException;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.value.Reader;
import plaid.runtime.internal.value.Writer;

/**
 * Readers and writers of slots. Each inline slot has its own classes, which inline to one access.
 */
final class Slots {
  private Slots() {}

  static Reader reader(Member field) {
    if (!field.concrete()) {
      return new AbstractVar(field.name(), field.slot());
    }
    return switch (field.slot()) {
      case 0 -> new Read0();
      case 1 -> new Read1();
      case 2 -> new Read2();
      case 3 -> new Read3();
      case 4 -> new Read4();
      default -> new ReadMore(field.slot() - Instance.INLINE_SLOTS);
    };
  }

  static Writer writer(int slot) {
    return switch (slot) {
      case 0 -> new Write0();
      case 1 -> new Write1();
      case 2 -> new Write2();
      case 3 -> new Write3();
      case 4 -> new Write4();
      default -> new WriteMore(slot - Instance.INLINE_SLOTS);
    };
  }

  /** A concrete field's slot is empty only if another thread is changing the object's state. */
  private static Object filled(@Nullable Object value) {
    if (value == null) {
      throw new MissingMemberException(
          "a field was read while another thread changed the object's state");
    }
    return value;
  }

  private static final class AbstractVar extends Reader {
    private final String name;
    private final int slot;

    AbstractVar(String name, int slot) {
      this.name = name;
      this.slot = slot;
    }

    @Override
    public Object read(Object receiver) {
      Object value = ((Instance) receiver).slot(slot);
      if (value == null) {
        throw MissingMembers.error(receiver, name, MissingMembers.Use.READ);
      }
      return value;
    }
  }

  private static final class Read0 extends Reader {
    @Override
    public Object read(Object receiver) {
      return filled(((Instance) receiver).slot0);
    }
  }

  private static final class Read1 extends Reader {
    @Override
    public Object read(Object receiver) {
      return filled(((Instance) receiver).slot1);
    }
  }

  private static final class Read2 extends Reader {
    @Override
    public Object read(Object receiver) {
      return filled(((Instance) receiver).slot2);
    }
  }

  private static final class Read3 extends Reader {
    @Override
    public Object read(Object receiver) {
      return filled(((Instance) receiver).slot3);
    }
  }

  private static final class Read4 extends Reader {
    @Override
    public Object read(Object receiver) {
      return filled(((Instance) receiver).slot4);
    }
  }

  private static final class ReadMore extends Reader {
    private final int index;

    ReadMore(int index) {
      this.index = index;
    }

    @Override
    public Object read(Object receiver) {
      return filled(((Instance) receiver).moreSlots[index]);
    }
  }

  private static final class Write0 extends Writer {
    @Override
    public void write(Object receiver, Object value) {
      ((Instance) receiver).slot0 = value;
    }
  }

  private static final class Write1 extends Writer {
    @Override
    public void write(Object receiver, Object value) {
      ((Instance) receiver).slot1 = value;
    }
  }

  private static final class Write2 extends Writer {
    @Override
    public void write(Object receiver, Object value) {
      ((Instance) receiver).slot2 = value;
    }
  }

  private static final class Write3 extends Writer {
    @Override
    public void write(Object receiver, Object value) {
      ((Instance) receiver).slot3 = value;
    }
  }

  private static final class Write4 extends Writer {
    @Override
    public void write(Object receiver, Object value) {
      ((Instance) receiver).slot4 = value;
    }
  }

  private static final class WriteMore extends Writer {
    private final int index;

    WriteMore(int index) {
      this.index = index;
    }

    @Override
    public void write(Object receiver, Object value) {
      ((Instance) receiver).moreSlots[index] = value;
    }
  }
}
