package plaid.runtime.internal.binding;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.value.Code;

/**
 * One site's call of a much used member of the JDK, written out in Java.
 *
 * <p>Each member has a class of its own, so the JIT inlines it at the site and drops the boxes
 * around it. It overrides the {@code call} methods that it can serve, and only for arguments whose
 * overload and conversion are beyond doubt. Everything else goes to {@code super}, and so to the
 * general {@link JavaCall}, which defines the meaning and words the errors.
 */
abstract class DirectCall extends Code {
  private Class<?> type = Object.class;
  private String name = "";
  private Scope scope = Scope.BOTH;

  /** Made when first needed. Threads that race may each make one. */
  private volatile @Nullable Code general;

  /** Names the member that this stands for. It is called once, before the first use. */
  final Code standFor(Class<?> type, String name, Scope scope) {
    this.type = type;
    this.name = name;
    this.scope = scope;
    return this;
  }

  @Override
  public final int arity() {
    return ANY_ARITY;
  }

  @Override
  public final String signature() {
    return general().signature();
  }

  @Override
  public Object call0(Object self) {
    return general().call0(self);
  }

  @Override
  public Object call1(Object self, Object a) {
    return general().call1(self, a);
  }

  @Override
  public Object call2(Object self, Object a, Object b) {
    return general().call2(self, a, b);
  }

  @Override
  public final Object call3(Object self, Object a, Object b, Object c) {
    return general().call3(self, a, b, c);
  }

  @Override
  protected final Object adapt(Object self, Object[] arguments) {
    return general().apply(self, arguments);
  }

  private Code general() {
    Code code = general;
    if (code == null) {
      code =
          Objects.requireNonNull(
              scope == Scope.STATIC
                  ? JavaMembers.methodOfClass(type, name, List.of())
                  : JavaCall.of(JavaClass.of(type).methods(name, scope), List.of()));
      general = code;
    }
    return code;
  }

  static boolean isInt(Object value) {
    return value instanceof Long integer && JavaNumbers.fitsInt(integer);
  }

  static int asInt(Object value) {
    return ((Long) value).intValue();
  }

  static boolean isReal(Object value) {
    return value instanceof Double || value instanceof Long;
  }

  static double asReal(Object value) {
    return value instanceof Double real ? real : ((Long) value).doubleValue();
  }

  static boolean isChar(Object value) {
    return value instanceof String text && text.length() == 1;
  }

  static char asChar(Object value) {
    return ((String) value).charAt(0);
  }
}
