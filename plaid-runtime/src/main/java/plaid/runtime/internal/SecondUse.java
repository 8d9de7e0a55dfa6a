package plaid.runtime.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Reader;
import plaid.runtime.internal.value.Writer;

/**
 * An object as a method sees it whose {@code stateval} was composed more than once, so that its
 * private fields have other keys than it was compiled with. The method is given this in the place
 * of its receiver, and reaches its private fields through it. A first use is given the object
 * itself.
 */
public final class SecondUse {
  private final Instance object;
  final Keys keys;

  /** The present key of each private field, by the key that the method was compiled with. */
  static final class Keys {
    private static final Map<Map<String, String>, Keys> ALL = new ConcurrentHashMap<>();

    private final Map<String, Site> sites = new HashMap<>();

    private Keys(Map<String, String> keys) {
      keys.forEach((compiled, present) -> sites.put(compiled, Site.of(present)));
    }

    /** Equal keys are one object, so that a {@link FieldCache} can test for them. */
    static Keys of(Map<String, String> keys) {
      return ALL.computeIfAbsent(keys, Keys::new);
    }

    Site site(String key) {
      return Objects.requireNonNull(sites.get(key));
    }
  }

  private SecondUse(Instance object, Keys keys) {
    this.object = object;
    this.keys = keys;
  }

  /** The object, if this is a second use with these keys; else null. */
  static @Nullable Object objectUnder(Keys keys, Object given) {
    return given instanceof SecondUse use && use.keys == keys ? use.object : null;
  }

  /** A method's {@code this}, from what it was given. */
  public static Object receiver(Object given) {
    return given instanceof SecondUse use ? use.object : given;
  }

  static boolean isNeededBy(Member method) {
    for (Map.Entry<String, String> key : method.privacy().keys().entrySet()) {
      if (!key.getKey().equals(key.getValue())) {
        return true;
      }
    }
    return false;
  }

  private Site site(String key) {
    return keys.site(key);
  }

  long peekLong(String key) {
    return Dispatch.reader(object, site(key)).peekLong(object);
  }

  double peekDouble(String key) {
    return Dispatch.reader(object, site(key)).peekDouble(object);
  }

  void write(String key, long bits, Object boxed) {
    Dispatch.writer(object, site(key)).write(object, bits, boxed);
  }

  void write(String key, double bits, Object boxed) {
    Dispatch.writer(object, site(key)).write(object, bits, boxed);
  }

  static Reader reader(String key) {
    return new Reader() {
      @Override
      public Object read(Object receiver) {
        SecondUse use = (SecondUse) receiver;
        return Dispatch.reader(use.object, use.site(key)).read(use.object);
      }
    };
  }

  static Writer writer(String key) {
    return new Writer() {
      @Override
      public void write(Object receiver, Object value) {
        SecondUse use = (SecondUse) receiver;
        Dispatch.writer(use.object, use.site(key)).write(use.object, value);
      }
    };
  }

  /** Calls a method of a second use. */
  static final class Call extends Code {
    private final Member method;
    private final Keys keys;

    Call(Member method) {
      this.method = method;
      this.keys = Keys.of(method.privacy().keys());
    }

    private Code code(Instance object) {
      return (Code)
          Objects.requireNonNull(
              method.slot() == Member.NONE ? method.definition() : object.slot(method.slot()));
    }

    /** Whether this is the very call that is running, with this receiver. */
    boolean repeats(Code running, Object given) {
      return given instanceof SecondUse use && code(use.object) == running && use.keys == keys;
    }

    @Override
    public int arity() {
      return ANY_ARITY;
    }

    @Override
    public String signature() {
      return method.name() + "()";
    }

    @Override
    public Object call0(Object self) {
      return code((Instance) self).call0(new SecondUse((Instance) self, keys));
    }

    @Override
    public Object call1(Object self, Object a) {
      return code((Instance) self).call1(new SecondUse((Instance) self, keys), a);
    }

    @Override
    public Object call2(Object self, Object a, Object b) {
      return code((Instance) self).call2(new SecondUse((Instance) self, keys), a, b);
    }

    @Override
    protected Object adapt(Object self, Object[] arguments) {
      return code((Instance) self).apply(new SecondUse((Instance) self, keys), arguments);
    }
  }
}
