package plaid.runtime.internal;

import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.Reader;
import plaid.runtime.internal.value.Writer;

/**
 * Finds a member in the tables of the receiver's shape. It is what an {@link InlineCache} does for
 * a receiver that none of its cases covers.
 *
 * <p>Many places inline these methods, and share their profile. So they call nothing: what the
 * tables lack is left to the site's {@link Linking} stand-ins.
 */
public final class Dispatch {
  private Dispatch() {}

  static Code method(Object receiver, Site site) {
    Code code =
        receiver instanceof Instance object
            ? cachedMethod(object, site.id())
            : site.foreign().latestMethod(receiver);
    return code != null ? code : site.methodLinker();
  }

  /** A function in a field, or a method that captured variables, differs from object to object. */
  private static @Nullable Code cachedMethod(Instance object, int id) {
    @Nullable Code[] table = object.shape.methods;
    Code code = id < table.length ? table[id] : null;
    if (code != null) {
      return code;
    }
    int[] callees = object.shape.callees;
    return id < callees.length
            && callees[id] != 0
            && object.rawSlot(callees[id] - 1) instanceof Code stored
        ? stored
        : null;
  }

  static Reader reader(Object receiver, Site site) {
    if (receiver instanceof Instance object) {
      @Nullable Reader[] table = object.shape.readers;
      int id = site.id();
      Reader reader = id < table.length ? table[id] : null;
      if (reader != null) {
        return reader;
      }
    }
    return site.readerLinker();
  }

  static Writer writer(Object receiver, Site site) {
    if (receiver instanceof Instance object) {
      @Nullable Writer[] table = object.shape.writers;
      int id = site.id();
      Writer writer = id < table.length ? table[id] : null;
      if (writer != null) {
        return writer;
      }
    }
    return site.writerLinker();
  }

  /** The code that a call of this value runs. */
  public static Code function(Object value) {
    return value instanceof Function function ? function : Members.callable(value, null);
  }

  /** Whether a tail call would run the method that makes it, just as that was called. */
  public static boolean repeats(Code found, Object running, Object receiver) {
    return found == running
        ? !(receiver instanceof SecondUse)
        : repeatsIndirectly(found, (Code) running, receiver);
  }

  private static boolean repeatsIndirectly(Code found, Code running, Object receiver) {
    if (found instanceof MonitorCall call
        && SecondUse.receiver(receiver) instanceof Instance object) {
      return Monitor.isHeld(object)
          && object.shape.hasConcrete(call.name)
          && repeats(Members.ownMethod(object, call.name), running, receiver);
    }
    return found instanceof SecondUse.Call call && call.repeats(running, receiver);
  }
}
