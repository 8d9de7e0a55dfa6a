package plaid.runtime.internal;

import plaid.runtime.MissingMemberException;
import plaid.runtime.internal.model.Privates;
import plaid.runtime.internal.value.Reader;
import plaid.runtime.internal.value.Writer;

/** Keeps the fields of a synchronised object to the thread that is in one of its methods. */
final class GuardedFields {
  private GuardedFields() {}

  static MissingMemberException refusal(String name) {
    return new MissingMemberException(
        Privates.nameOf(name)
            + " is a field of a synchronized object, and only the object's own methods can reach it\nadd a method that yields or changes it");
  }

  private static void check(Object receiver, String name) {
    if (!Monitor.isHeld((Instance) receiver)) {
      throw refusal(name);
    }
  }

  static Reader guard(Reader field, String name) {
    return new Reader() {
      @Override
      public Object read(Object receiver) {
        check(receiver, name);
        return field.read(receiver);
      }

      @Override
      public long peekLong(Object receiver) {
        return Monitor.isHeld((Instance) receiver) ? field.peekLong(receiver) : Ints.NONE;
      }

      @Override
      public double peekDouble(Object receiver) {
        return Monitor.isHeld((Instance) receiver) ? field.peekDouble(receiver) : Double.NaN;
      }
    };
  }

  static Writer guard(Writer field, String name) {
    return new Writer() {
      @Override
      public void write(Object receiver, Object value) {
        check(receiver, name);
        field.write(receiver, value);
      }
    };
  }
}
