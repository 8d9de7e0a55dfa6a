package plaid.runtime.internal;

import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.value.Unit;

/** A top-level {@code var}. Its value is in a {@link Cell}, so that a number needs no box. */
final class GlobalVariable extends Global {
  private final Global initial;
  private @Nullable Cell cell;

  GlobalVariable(Global initial) {
    super(initial.name());
    this.initial = initial;
  }

  private Cell cell() {
    Cell known = cell;
    return known != null ? known : initialize(initial.get());
  }

  private synchronized Cell initialize(Object first) {
    if (cell == null) {
      Cell made = new Cell(first);
      VarHandle.releaseFence();
      cell = made;
      // The variable alone decides how long its first value lives.
      initial.value = Unit.VALUE;
    }
    return cell;
  }

  @Override
  Object force() {
    return cell().get();
  }

  @Override
  Object compute() {
    return force();
  }

  @Override
  boolean isUnderWayHere() {
    return initial.isUnderWayHere();
  }

  @Override
  public long peekLong() {
    Cell known = cell;
    return known == null ? Ints.NONE : known.peekLong();
  }

  @Override
  public double peekDouble() {
    Cell known = cell;
    return known == null ? Double.NaN : known.peekDouble();
  }

  @Override
  public Object set(Object newValue) {
    cell().set(newValue);
    return newValue;
  }

  @Override
  public void set(long bits, Object boxed) {
    cell().set(bits, boxed);
  }

  @Override
  public void set(double bits, Object boxed) {
    cell().set(bits, boxed);
  }
}
