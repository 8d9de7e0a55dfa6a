package plaid.runtime.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import plaid.runtime.ArgumentException;
import plaid.runtime.AssignmentException;
import plaid.runtime.internal.binding.JavaMembers;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.value.BoundMethod;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Native;
import plaid.runtime.internal.value.Numbers;
import plaid.runtime.internal.value.Reader;
import plaid.runtime.internal.value.Unit;
import plaid.runtime.internal.value.Writer;

/**
 * Works out what a name means on a value, for {@link Dispatch} to cache.
 *
 * <p>An object has its own members, then the default methods of its Java interfaces, then the
 * {@link UniversalMethods}. A built-in value has the methods of its state in the standard library,
 * then its Java methods.
 */
final class Members {
  private Members() {}

  static Code method(Instance object, String name) {
    Shape shape = object.shape;
    Code guarded = shape.isSynchronized ? object.findMethod(name) : null;
    return guarded != null ? guarded : ownMethod(object, name);
  }

  /** The method itself, for a caller that has the object's lock if there is one. */
  static Code ownMethod(Instance object, String name) {
    Member member = object.shape.visible(name);
    if (member != null && member.concrete() && SecondUse.isNeededBy(member)) {
      return new SecondUse.Call(member);
    }
    if (member != null && member.concrete() && member.definition() instanceof Code code) {
      return code;
    }
    Object stored = object.stored(name);
    if (stored != null) {
      return callable(stored, name);
    }
    Code inherited = inheritedMethod(object, name);
    if (inherited == null) {
      throw object.missingMethod(name);
    }
    return inherited;
  }

  private static @Nullable Code inheritedMethod(Instance object, String name) {
    if (name.equals("asPackage") && ModuleInstance.isModule(object.shape.value())) {
      return Modules.AS_PACKAGE;
    }
    Code universal = UniversalMethods.named(name);
    return universal != null ? universal : JavaMembers.defaultMethod(object, name);
  }

  /** The code that calling a value runs, whatever receiver it is given. */
  static Code callable(Object value, @Nullable String field) {
    if (value instanceof Code code) {
      return code;
    }
    Code functional = isJavaObject(value) ? JavaMembers.functional(value) : null;
    if (functional == null) {
      String what = Descriptions.of(value);
      String problem =
          field == null
              ? what + " is not a function"
              : field + " is a field that holds " + what + ", not a function";
      String advice =
          value instanceof State
              ? "\nmake an object with new S, and set its fields as in new S { x = 1; }"
              : value instanceof Class<?> type
                  ? "\nmake an instance with " + type.getSimpleName() + ".new(...)"
                  : value instanceof Unit && field == null
                      ? "\nis there one block too many? Write if (c) { ... } else { ... }, and a ; before a { that starts a statement"
                      : "";
      throw new ArgumentException(problem + ", so it cannot be called" + advice);
    }
    return new BoundMethod(
        value, field == null ? "of " + Descriptions.of(value) : field, Code.ANY_ARITY) {
      @Override
      protected Code find(Object receiver) {
        return functional;
      }
    };
  }

  static Reader reader(Instance object, String name) {
    Member member = object.shape.visible(name);
    if (member != null && member.isField() && !Monitor.isHeld(object)) {
      throw GuardedFields.refusal(name);
    }
    if (member != null
        && member.definition() instanceof ModuleMember own
        && own.role != ModuleMember.Role.INITIALIZER) {
      if (member.concrete()) {
        return own.reader();
      }
    } else if (member != null && member.isField() && member.slot() != Member.NONE) {
      return object.shape.isSynchronized
          ? GuardedFields.guard(SlotReader.of(member), name)
          : SlotReader.of(member);
    } else if ((member != null && member.concrete()) || inheritedMethod(object, name) != null) {
      return new MethodReader(name);
    }
    throw MissingMembers.error(object, name, MissingMembers.Use.READ);
  }

  static Writer writer(Instance object, String name) {
    Member member = object.shape.visible(name);
    if (member == null || (member.definition() instanceof ModuleMember && !member.concrete())) {
      throw MissingMembers.error(object, name, MissingMembers.Use.WRITE);
    } else if (member.kind() == Member.Kind.METHOD) {
      throw new AssignmentException("cannot assign " + name + ": it is a method, not a var");
    } else if (!isVar(member, object.shape)) {
      throw new AssignmentException(
          "cannot assign "
              + name
              + ": it is a val\ndeclare it with var, or set it in a state change");
    }
    return member.definition() instanceof ModuleMember own
        ? own.writer()
        : object.shape.isSynchronized
            ? GuardedFields.guard(SlotWriter.of(member), name)
            : SlotWriter.of(member);
  }

  /** The reader of a name, if every object of a shape has its value in one slot, unguarded. */
  static @Nullable SlotReader slotReader(Shape shape, String name) {
    Member member = shape.visible(name);
    return member != null && isPlainField(member, shape)
        ? (SlotReader) SlotReader.of(member)
        : null;
  }

  /** The same for assigning it. */
  static @Nullable SlotWriter slotWriter(Shape shape, String name) {
    Member member = shape.visible(name);
    return member != null && isPlainField(member, shape) && isVar(member, shape)
        ? (SlotWriter) SlotWriter.of(member)
        : null;
  }

  private static boolean isPlainField(Member member, Shape shape) {
    return member.isField()
        && member.concrete()
        && member.slot() != Member.NONE
        && !(member.definition() instanceof ModuleMember)
        && !shape.isSynchronized;
  }

  static boolean isVar(Member member, Shape shape) {
    if (member.kind() == Member.Kind.FIELD && member.slot() != Member.NONE) {
      for (Located declared : shape.named(member.name())) {
        if (declared.member().kind() == Member.Kind.VAR) {
          return true;
        }
      }
    }
    return member.kind() == Member.Kind.VAR;
  }

  static Code foreignMethod(Object receiver, String name, List<@Nullable Class<?>> hints) {
    Code code = plaidMethod(receiver, name);
    if (code == null && hasJavaMembers(receiver)) {
      code = JavaMembers.method(receiver, name, hints);
    }
    if (code == null) {
      code = UniversalMethods.named(name);
    }
    if (code == null) {
      throw MissingMembers.error(receiver, name, MissingMembers.Use.CALL);
    }
    return code;
  }

  private static @Nullable Code plaidMethod(Object receiver, String name) {
    if (receiver instanceof Native own) {
      return own.method(name);
    } else if (Numbers.isNumber(receiver) && (name.equals("hashCode") || name.equals("equals"))) {
      return UniversalMethods.named(name);
    }
    Shape shape = BuiltIns.shapeOf(receiver);
    Member member = shape == null ? null : shape.visible(name);
    return member != null && member.definition() instanceof Code code ? code : null;
  }

  static Reader foreignReader(Object receiver, String name) {
    if (receiver instanceof SecondUse) {
      return SecondUse.reader(name);
    }
    boolean own = plaidMethod(receiver, name) != null;
    Reader reader = !own && hasJavaMembers(receiver) ? JavaMembers.reader(receiver, name) : null;
    if (reader != null) {
      return reader;
    } else if (own || UniversalMethods.named(name) != null) {
      return new MethodReader(name);
    }
    throw MissingMembers.error(receiver, name, MissingMembers.Use.READ);
  }

  static Writer foreignWriter(Object receiver, String name) {
    if (receiver instanceof SecondUse) {
      return SecondUse.writer(name);
    }
    Writer writer = isJavaObject(receiver) ? JavaMembers.writer(receiver, name) : null;
    if (writer == null) {
      throw MissingMembers.error(receiver, name, MissingMembers.Use.WRITE);
    }
    return writer;
  }

  /** The runtime's own classes show none of their Java members. */
  static boolean hasJavaMembers(Object value) {
    return !(value instanceof Instance
        || value instanceof State
        || value instanceof Code
        || value instanceof Unit
        || value instanceof Native);
  }

  private static boolean isJavaObject(Object value) {
    return hasJavaMembers(value) && !BuiltIns.isBuiltIn(value);
  }

  /** Reads a method, which gives a function bound to the receiver. */
  private static final class MethodReader extends Reader {
    private final Site site;

    MethodReader(String name) {
      this.site = Site.of(name);
    }

    @Override
    public Object read(Object receiver) {
      return new BoundMethod(receiver, site.name(), site.resolve(receiver).arity()) {
        @Override
        protected Code find(Object bound) {
          return Dispatch.method(bound, site);
        }
      };
    }
  }
}
