package plaid.runtime.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Reader;
import plaid.runtime.internal.value.Writer;

/**
 * The stand-ins that {@link Dispatch} yields for a {@link Site} when its tables lack the member.
 * Using one finds the member, stores it with the receiver's shape or in the site's {@link
 * ForeignCache}, and then uses that.
 */
final class Linking {
  private final int id;
  private final String name;
  private final ForeignCache foreign;

  Linking(int id, String name, ForeignCache foreign) {
    this.id = id;
    this.name = name;
    this.foreign = foreign;
  }

  private Code method(Object receiver) {
    if (!(receiver instanceof Instance object)) {
      return foreign.method(receiver);
    }
    Shape shape = object.shape;
    Code code = Members.method(object, name);
    Member member = shape.visible(name);
    if (code instanceof MonitorCall || code instanceof SecondUse.Call) {
      shape.methods = stored(shape.methods, code);
    } else if (shape.isSynchronized) {
      return code;
    } else if (member != null && member.slot() != Member.NONE) {
      int[] callees = Arrays.copyOf(shape.callees, Math.max(shape.callees.length, id + 1));
      callees[id] = member.slot() + 1;
      shape.callees = callees;
    } else if (member != null
        || !shape.interfaces().isEmpty()
        || UniversalMethods.named(name) != null) {
      // Not so a default method that this one object gained by a cast, which its shape lacks.
      shape.methods = stored(shape.methods, code);
    }
    return code;
  }

  private <T> @Nullable T[] stored(@Nullable T[] table, T entry) {
    @Nullable T[] result = id < table.length ? table : Arrays.copyOf(table, id + 1);
    result[id] = entry;
    return result;
  }

  /** Stands in for a method. */
  final class OfMethod extends Code {
    /** The method itself. */
    Code resolve(Object receiver) {
      return method(receiver);
    }

    @Override
    public int arity() {
      return ANY_ARITY;
    }

    @Override
    public String signature() {
      return name;
    }

    @Override
    public Object call0(Object self) {
      return method(self).call0(self);
    }

    @Override
    public Object call1(Object self, Object a) {
      return method(self).call1(self, a);
    }

    @Override
    public Object call2(Object self, Object a, Object b) {
      return method(self).call2(self, a, b);
    }

    @Override
    protected Object adapt(Object self, Object[] arguments) {
      return method(self).apply(self, arguments);
    }
  }

  /** Stands in for a reader. */
  final class OfReader extends Reader {
    @Override
    public Object read(Object receiver) {
      if (!(receiver instanceof Instance object)) {
        return foreign.reader(receiver).read(receiver);
      }
      Shape shape = object.shape;
      Reader reader = Members.reader(object, name);
      shape.readers = object.shape == shape ? stored(shape.readers, reader) : shape.readers;
      return reader.read(receiver);
    }

    @Override
    public long peekLong(Object receiver) {
      if (receiver instanceof SecondUse use) {
        return use.peekLong(name);
      }
      Reader reader = linkSlot(receiver);
      return reader == null ? Ints.NONE : reader.peekLong(receiver);
    }

    @Override
    public double peekDouble(Object receiver) {
      if (receiver instanceof SecondUse use) {
        return use.peekDouble(name);
      }
      Reader reader = linkSlot(receiver);
      return reader == null ? Double.NaN : reader.peekDouble(receiver);
    }

    /** A peek that failed once would have the JIT compile the general path beside it for good. */
    private @Nullable Reader linkSlot(Object receiver) {
      if (!(receiver instanceof Instance object)) {
        return null;
      }
      Shape shape = object.shape;
      Reader reader = Members.slotReader(shape, name);
      if (reader != null) {
        shape.readers = stored(shape.readers, reader);
      }
      return reader;
    }
  }

  /** Stands in for a writer. */
  final class OfWriter extends Writer {
    @Override
    public void write(Object receiver, Object value) {
      if (!(receiver instanceof Instance object)) {
        foreign.writer(receiver).write(receiver, value);
        return;
      }
      Shape shape = object.shape;
      Writer writer = Members.writer(object, name);
      shape.writers = object.shape == shape ? stored(shape.writers, writer) : shape.writers;
      writer.write(receiver, value);
    }

    @Override
    public void write(Object receiver, long bits, Object boxed) {
      if (receiver instanceof SecondUse use) {
        use.write(name, bits, boxed);
      } else {
        super.write(receiver, bits, boxed);
      }
    }

    @Override
    public void write(Object receiver, double bits, Object boxed) {
      if (receiver instanceof SecondUse use) {
        use.write(name, bits, boxed);
      } else {
        super.write(receiver, bits, boxed);
      }
    }
  }
}
