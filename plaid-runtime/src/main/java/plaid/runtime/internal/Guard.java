package plaid.runtime.internal;

import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/** What a case of an {@link InlineCache} asks of an object. The JIT folds a record's fields. */
interface Guard {
  boolean admits(Instance object);

  /** Takes any value. */
  default MethodHandle handle() {
    return Handles.of(Guard.class, "passes").bindTo(this);
  }

  static boolean passes(Guard guard, @Nullable Object value) {
    return value instanceof Instance object && guard.admits(object);
  }

  /** That it has this shape. */
  record OneShape(Shape shape) implements Guard {
    @Override
    public boolean admits(Instance object) {
      return object.shape == shape;
    }
  }

  /** That its shape reads a name from this slot. It serves any number of shapes, and holds none. */
  record ReadFrom(int id, Object reader) implements Guard {
    @Override
    public boolean admits(Instance object) {
      return has(object.shape.readers, id, reader);
    }
  }

  /** The same for assigning it. */
  record WrittenTo(int id, Object writer) implements Guard {
    @Override
    public boolean admits(Instance object) {
      return has(object.shape.writers, id, writer);
    }
  }

  private static boolean has(@Nullable Object[] table, int id, Object entry) {
    return id < table.length && table[id] == entry;
  }
}
