package plaid.runtime.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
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
  private final Map<String, Site> sites;

  private SecondUse(Instance object, Map<String, Site> sites) {
    this.object = object;
    this.sites = sites;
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
    return Objects.requireNonNull(sites.get(key));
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
    private final Map<String, Site> sites = new HashMap<>();

    Call(Member method) {
      this.method = method;
      method.privacy().keys().forEach((compiled, present) -> sites.put(compiled, Site.of(present)));
    }

    private Code code(Instance object) {
      return (Code)
          Objects.requireNonNull(
              method.slot() == Member.NONE ? method.definition() : object.slot(method.slot()));
    }

    /** Whether this is the very call that is running, with this receiver. */
    boolean repeats(Code running, Object given) {
      return given instanceof SecondUse use
          && code(use.object) == running
          && method.privacy().keys().entrySet().stream()
              .allMatch(key -> use.site(key.getKey()).name().equals(key.getValue()));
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
      return code((Instance) self).call0(new SecondUse((Instance) self, sites));
    }

    @Override
    public Object call1(Object self, Object a) {
      return code((Instance) self).call1(new SecondUse((Instance) self, sites), a);
    }

    @Override
    public Object call2(Object self, Object a, Object b) {
      return code((Instance) self).call2(new SecondUse((Instance) self, sites), a, b);
    }

    @Override
    protected Object adapt(Object self, Object[] arguments) {
      return code((Instance) self).apply(new SecondUse((Instance) self, sites), arguments);
    }
  }
}
