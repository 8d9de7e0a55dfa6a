package plaid.runtime.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import plaid.runtime.ArgumentException;
import plaid.runtime.MissingMemberException;
import plaid.runtime.internal.binding.JavaValues;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.Privates;
import plaid.runtime.internal.model.Tag;
import plaid.runtime.internal.trace.Traces;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Numbers;
import plaid.runtime.internal.value.Stateful;
import plaid.runtime.internal.value.Text;

/**
 * An object: a pointer to its {@link Shape}, and its slots. A state change swaps the shape and
 * rewrites some slots, so the object keeps its identity. With compressed pointers it is 40 bytes.
 */
final class Instance extends Stateful {
  static final int INLINE_SLOTS = 5;
  private static final Object[] NO_SLOTS = {};

  Shape shape;
  @Nullable Object slot0;
  @Nullable Object slot1;
  @Nullable Object slot2;
  @Nullable Object slot3;
  @Nullable Object slot4;
  @Nullable Object[] moreSlots = NO_SLOTS;

  Instance(Shape shape) {
    this.shape = shape;
  }

  Instance(
      Shape shape,
      @Nullable Object v0,
      @Nullable Object v1,
      @Nullable Object v2,
      @Nullable Object v3,
      @Nullable Object v4) {
    this.shape = shape;
    slot0 = v0;
    slot1 = v1;
    slot2 = v2;
    slot3 = v3;
    slot4 = v4;
  }

  /** The value in a slot. */
  @Nullable Object slot(int slot) {
    Object stored = rawSlot(slot);
    return stored == null ? null : NumberBox.open(stored);
  }

  /** What a slot holds, which may be a {@link NumberBox}. */
  @Nullable Object rawSlot(int slot) {
    return switch (slot) {
      case 0 -> slot0;
      case 1 -> slot1;
      case 2 -> slot2;
      case 3 -> slot3;
      case 4 -> slot4;
      default -> moreSlots[slot - INLINE_SLOTS];
    };
  }

  void setSlot(int slot, @Nullable Object value) {
    switch (slot) {
      case 0 -> slot0 = value;
      case 1 -> slot1 = value;
      case 2 -> slot2 = value;
      case 3 -> slot3 = value;
      case 4 -> slot4 = value;
      default -> moreSlots[slot - INLINE_SLOTS] = value;
    }
  }

  void reserve(int slots) {
    if (slots - INLINE_SLOTS > moreSlots.length) {
      Object[] more = new Object[slots - INLINE_SLOTS];
      for (int i = 0; i < moreSlots.length; i++) {
        more[i] = moreSlots[i];
      }
      moreSlots = more;
    }
  }

  /** Takes over all that another object has. */
  void become(Instance other) {
    slot0 = other.slot0;
    slot1 = other.slot1;
    slot2 = other.slot2;
    slot3 = other.slot3;
    slot4 = other.slot4;
    moreSlots = other.moreSlots;
    shape = other.shape;
  }

  /** The value of a visible member that has one: a field, or a method that captured variables. */
  @Nullable Object stored(String name) {
    Member member = shape.visible(name);
    if (member == null || member.slot() == Member.NONE) {
      return null;
    }
    return slot(member.concrete() ? member.slot() : abstractSlot(member.name(), member.slot()));
  }

  /**
   * Where the value of an abstract {@code var} is. Several states may declare it, and one that
   * arrives later must not hide the value that was assigned to another.
   */
  int abstractSlot(String name, int visibleSlot) {
    if (rawSlot(visibleSlot) == null) {
      for (Located declared : shape.named(name)) {
        int slot = declared.member().slot();
        if (slot != Member.NONE && rawSlot(slot) != null) {
          return slot;
        }
      }
    }
    return visibleSlot;
  }

  @Override
  public @Nullable Code findMethod(String name) {
    Shape present = shape;
    if (present.isSynchronized) {
      boolean mustNotWait = UniversalMethods.named(name) != null && !present.hasConcrete(name);
      return mustNotWait ? null : MonitorCall.of(present, name);
    }
    Member member = present.visible(name);
    boolean callable =
        member != null
            && member.concrete()
            && (member.definition() instanceof Code || stored(name) instanceof Code);
    return callable ? Members.ownMethod(this, name) : null;
  }

  @Override
  public MissingMemberException missingMethod(String name) {
    return MissingMembers.error(this, name, MissingMembers.Use.CALL);
  }

  @Override
  public List<Class<?>> interfaces() {
    return shape.interfaces();
  }

  @Override
  public Object @Nullable [] tupleElements() {
    return Tuples.elements(this);
  }

  @Override
  public boolean hasEqualityWithoutHash() {
    return !shape.comparesByIdentity && shape.hasConcrete("==") && !shape.hasConcrete("hashCode");
  }

  @Override
  public String stateNames() {
    return shape.stateNames();
  }

  @Override
  public @Nullable Object invoke(String name, @Nullable Object @Nullable ... arguments) {
    // Java passes a lone literal null as the array itself.
    Object[] converted = new Object[arguments == null ? 1 : arguments.length];
    for (int i = 0; i < converted.length; i++) {
      converted[i] = JavaValues.toPlaid(arguments == null ? null : arguments[i]);
    }
    try {
      Code code = Members.method(this, Member.methodName(publicName(name), converted.length));
      return JavaValues.toJava(code.apply(this, converted));
    } catch (Throwable thrown) {
      return Errors.rethrow(Traces.translate(thrown));
    }
  }

  @Override
  public @Nullable Object get(String name) {
    try {
      return JavaValues.toJava(Members.reader(this, publicName(name)).read(this));
    } catch (Throwable thrown) {
      return Errors.rethrow(Traces.translate(thrown));
    }
  }

  @Override
  public void set(String name, @Nullable Object value) {
    try {
      Members.writer(this, publicName(name)).write(this, JavaValues.toPlaid(value));
    } catch (Throwable thrown) {
      Errors.rethrow(Traces.translate(thrown));
    }
  }

  @Override
  public boolean isIn(String state) {
    for (Tag tag : shape.value().tags()) {
      if (tag.name().equals(state)
          || (tag.origin() instanceof CompiledFile file
              && state.equals(file.packageName() + "." + tag.name()))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<String> states() {
    return shape.value().tags().stream().map(Tag::name).toList();
  }

  @Override
  public <T> T as(Class<T> javaInterface) {
    return JavaValues.view(this, javaInterface);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other != null && Ops.isEqual(this, JavaValues.toPlaid(other));
  }

  @Override
  public int hashCode() {
    Code own = findMethod("hashCode");
    if (own == null) {
      return System.identityHashCode(this);
    }
    Object hash = own.call0(this);
    if (!Numbers.isInteger(hash)) {
      throw new ArgumentException(
          "hashCode() must yield an Integer, but yielded " + Descriptions.of(hash));
    }
    return Numbers.hash(hash);
  }

  @Override
  public String toString() {
    Code own = findMethod("toString");
    return own == null ? Printer.statesAndFields(this) : Text.of(own.call0(this));
  }

  /** Java cannot reach a private field by spelling out its key. */
  private static String publicName(String name) {
    if (name.isEmpty() || Privates.isKey(name)) {
      throw new MissingMemberException(Descriptions.quote(name) + " is not the name of a member");
    }
    return name;
  }
}
