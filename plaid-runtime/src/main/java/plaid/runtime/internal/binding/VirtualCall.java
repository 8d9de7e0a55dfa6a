package plaid.runtime.internal.binding;

import java.lang.reflect.UndeclaredThrowableException;

/**
 * A direct call that may run any code, Plaid's included, as a sorted map runs its comparator. A
 * checked exception from there arrives wrapped, and travels on as itself.
 */
abstract class VirtualCall extends DirectCall {
  Object run0(Object self) {
    return super.call0(self);
  }

  Object run1(Object self, Object a) {
    return super.call1(self, a);
  }

  Object run2(Object self, Object a, Object b) {
    return super.call2(self, a, b);
  }

  @Override
  public final Object call0(Object self) {
    try {
      return run0(self);
    } catch (UndeclaredThrowableException e) {
      throw Exceptions.rethrow(e);
    }
  }

  @Override
  public final Object call1(Object self, Object a) {
    try {
      return run1(self, a);
    } catch (UndeclaredThrowableException e) {
      throw Exceptions.rethrow(e);
    }
  }

  @Override
  public final Object call2(Object self, Object a, Object b) {
    try {
      return run2(self, a, b);
    } catch (UndeclaredThrowableException e) {
      throw Exceptions.rethrow(e);
    }
  }
}
