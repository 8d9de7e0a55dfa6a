package plaid.runtime.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.Reader;
import plaid.runtime.internal.value.Unit;
import plaid.runtime.internal.value.Writer;

/**
 * Finds the member that a site uses. Generated code then makes the virtual call itself, as in
 * {@code Dispatch.method(door, OPEN).call0(door)}, so that the JIT keeps a profile for each site.
 */
public final class Dispatch {
  private static final Reader NOTHING =
      new Reader() {
        @Override
        public Object read(Object receiver) {
          return Unit.VALUE;
        }
      };

  private Dispatch() {}

  public static Code method(Object receiver, Site site) {
    if (receiver instanceof Instance object) {
      @Nullable Code[] table = object.shape.methods;
      int id = site.id();
      Code code = id < table.length ? table[id] : null;
      return code != null ? code : storedMethod(object, site);
    }
    return site.foreign().method(receiver);
  }

  /** A function in a field, or a method that captured variables, differs from object to object. */
  private static Code storedMethod(Instance object, Site site) {
    int[] callees = object.shape.callees;
    int id = site.id();
    if (id < callees.length
        && callees[id] != 0
        && object.rawSlot(callees[id] - 1) instanceof Code code) {
      return code;
    }
    return linkMethod(object, site);
  }

  private static Code linkMethod(Instance object, Site site) {
    Shape shape = object.shape;
    Code code = Members.method(object, site.name());
    Member member = shape.visible(site.name());
    if (member == null || member.slot() == Member.NONE) {
      // One object of a shape may have gained an interface, and its default methods, by a cast.
      if (member != null
          || !shape.interfaces().isEmpty()
          || UniversalMethods.named(site.name()) != null) {
        shape.methods = stored(shape.methods, site.id(), code);
      }
    } else {
      int[] callees = Arrays.copyOf(shape.callees, Math.max(shape.callees.length, site.id() + 1));
      callees[site.id()] = member.slot() + 1;
      shape.callees = callees;
    }
    return code;
  }

  public static Reader reader(Object receiver, Site site) {
    if (receiver instanceof Instance object) {
      @Nullable Reader[] table = object.shape.readers;
      int id = site.id();
      Reader reader = id < table.length ? table[id] : null;
      return reader != null ? reader : linkReader(object, site);
    }
    return site.foreign().reader(receiver);
  }

  /** A reader for peeking, which never fails and never links: an unknown member peeks as none. */
  public static Reader peeker(Object receiver, Site site) {
    if (receiver instanceof Instance object) {
      @Nullable Reader[] table = object.shape.readers;
      int id = site.id();
      Reader reader = id < table.length ? table[id] : null;
      if (reader != null) {
        return reader;
      }
    }
    return NOTHING;
  }

  private static Reader linkReader(Instance object, Site site) {
    Shape shape = object.shape;
    Reader reader = Members.reader(object, site.name());
    shape.readers = stored(shape.readers, site.id(), reader);
    return reader;
  }

  public static Writer writer(Object receiver, Site site) {
    if (receiver instanceof Instance object) {
      @Nullable Writer[] table = object.shape.writers;
      int id = site.id();
      Writer writer = id < table.length ? table[id] : null;
      return writer != null ? writer : linkWriter(object, site);
    }
    return site.foreign().writer(receiver);
  }

  private static Writer linkWriter(Instance object, Site site) {
    Shape shape = object.shape;
    Writer writer = Members.writer(object, site.name());
    shape.writers = stored(shape.writers, site.id(), writer);
    return writer;
  }

  private static <T> @Nullable T[] stored(@Nullable T[] table, int id, T entry) {
    @Nullable T[] result = id < table.length ? table : Arrays.copyOf(table, id + 1);
    result[id] = entry;
    return result;
  }

  /** The code that a call of this value runs. */
  public static Code function(Object value) {
    return value instanceof Function function ? function : Members.callable(value, null);
  }
}
