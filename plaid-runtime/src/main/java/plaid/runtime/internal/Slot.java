package plaid.runtime.internal;

import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/**
 * A slot, as a constant in the cases of an {@link InlineCache}. Each inline slot has a class, so
 * that its load and its store are small enough for HotSpot to inline wherever they stand.
 */
interface Slot {
  @Nullable Object load(Instance object);

  void store(Instance object, @Nullable Object value);

  /** Takes an object and a value. */
  default MethodHandle storer() {
    return Handles.of(Slot.class, "storeIn").bindTo(this);
  }

  static void storeIn(Slot slot, Object object, @Nullable Object value) {
    slot.store((Instance) object, value);
  }

  static Slot of(int index) {
    return index < Instance.INLINE_SLOTS
        ? Inline.values()[index]
        : new More(index - Instance.INLINE_SLOTS);
  }

  /** One of an object's own fields. */
  enum Inline implements Slot {
    FIRST {
      @Override
      public @Nullable Object load(Instance object) {
        return object.slot0;
      }

      @Override
      public void store(Instance object, @Nullable Object value) {
        object.slot0 = value;
      }
    },
    SECOND {
      @Override
      public @Nullable Object load(Instance object) {
        return object.slot1;
      }

      @Override
      public void store(Instance object, @Nullable Object value) {
        object.slot1 = value;
      }
    },
    THIRD {
      @Override
      public @Nullable Object load(Instance object) {
        return object.slot2;
      }

      @Override
      public void store(Instance object, @Nullable Object value) {
        object.slot2 = value;
      }
    },
    FOURTH {
      @Override
      public @Nullable Object load(Instance object) {
        return object.slot3;
      }

      @Override
      public void store(Instance object, @Nullable Object value) {
        object.slot3 = value;
      }
    },
    FIFTH {
      @Override
      public @Nullable Object load(Instance object) {
        return object.slot4;
      }

      @Override
      public void store(Instance object, @Nullable Object value) {
        object.slot4 = value;
      }
    }
  }

  /** A place in an object's array. */
  record More(int index) implements Slot {
    @Override
    public @Nullable Object load(Instance object) {
      return object.moreSlots[index];
    }

    @Override
    public void store(Instance object, @Nullable Object value) {
      object.moreSlots[index] = value;
    }
  }
}
