package plaid.compiler.typed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.compiler.load.TopLevel;
import plaid.compiler.resolve.Binding;
import plaid.compiler.resolve.KnownState;
import plaid.compiler.resolve.KnownStates;
import plaid.compiler.resolve.Resolution;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Name;
import plaid.compiler.syntax.Signature;
import plaid.compiler.syntax.Type;
import plaid.compiler.syntax.Type.Permission;
import plaid.runtime.internal.model.Dimension;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.Part;
import plaid.runtime.internal.model.Tag;

/** Turns annotations into types, and supplies those that were left out. */
final class Annotations {
  /** The methods that printing, comparing and hashing call on any object, whoever holds it. */
  static final Map<String, Ty.Basic> UNIVERSAL =
      Map.of(
          "toString", Ty.Basic.STRING,
          "hashCode", Ty.Basic.INTEGER,
          "equals", Ty.Basic.BOOLEAN,
          "==", Ty.Basic.BOOLEAN,
          "!=", Ty.Basic.BOOLEAN);

  static final Ty.Ref GLANCE = Ty.Ref.ANY.with(Ty.Loan.LOCAL);
  private static final Ty.Gone NONE = new Ty.Gone("has the permission none");

  private final Program program;
  private final IdentityHashMap<Type, Ty> known = new IdentityHashMap<>();

  Annotations(Program program) {
    this.program = program;
  }

  /** The type of something that is stored or returned, which therefore cannot be borrowed. */
  Ty stored(Type type) {
    Ty result = of(type);
    return result instanceof Ty.Ref ref && ref.loan() != Ty.Loan.OWNED
        ? program.problems.notCovered(type.span(), "local except on a parameter", "leave it out")
        : result;
  }

  private Ty of(Type type) {
    Ty result = known.get(type);
    if (result == null) {
      result = translate(type);
      known.put(type, result);
    }
    return result;
  }

  private Ty translate(Type type) {
    if (type instanceof Type.Reference reference) {
      return reference(reference);
    } else if (type instanceof Type.Arrow arrow) {
      return arrow.environment().isEmpty()
          ? new Ty.Fn(
              arrow.callOnce(),
              arrow.parameters().stream().map(this::passing).toList(),
              stored(arrow.result()))
          : program.problems.notCovered(
              type.span(), "a function type with [...]", "pass the object as a parameter");
    }
    return type instanceof Type.Dynamic ? Ty.Special.DYN : Ty.Special.VOID;
  }

  private Ty reference(Type.Reference type) {
    Permission permission = type.permission();
    if (type.optional() || permission == Permission.FULL) {
      return program.problems.notCovered(
          type.span(),
          type.optional() ? "optional types" : "the permission full",
          "use a state with unique, shared, immutable, pure or none");
    }
    View view = View.EMPTY;
    for (Type.Shape shape : type.shapes()) {
      if (shape instanceof Type.Nominal nominal) {
        Ty named = nominal(nominal, type.span());
        if (!(named instanceof Ty.Ref ref)) {
          return type.shapes().size() == 1 || named.isUnchecked()
              ? named
              : program.problems.notCovered(
                  type.span(), "with on a built-in type", "name it alone");
        }
        permission = permission == null ? ref.permission() : permission;
        view = view.with(ref.view());
      } else if (shape instanceof Type.Structural structural) {
        view = view.with(structural(structural, permission));
      }
    }
    if (permission == Permission.NONE) {
      return NONE;
    }
    Ty.Ref ref =
        new Ty.Ref(permission == null ? Permission.UNIQUE : permission, view, Ty.Loan.OWNED);
    return type.local() && !ref.isUnique() ? ref.with(Ty.Loan.LOCAL) : ref;
  }

  private View structural(Type.Structural type, @Nullable Permission permission) {
    Map<String, Slot> members = new LinkedHashMap<>();
    for (Declaration declaration : type.members()) {
      Slot slot = program.hierarchy.slot(declaration);
      slot.permission = permission == null ? Permission.UNIQUE : permission;
      KnownStates.member(declaration).ifPresent(member -> members.put(member.name(), slot));
    }
    return new View(Set.of(), members, Set.of());
  }

  private Ty nominal(Type.Nominal type, Span span) {
    if (!type.arguments().isEmpty()) {
      return program.problems.notCovered(
          span, "type arguments", "declare a state for this element type, or use dyn");
    }
    return named(program.typeName(type.path()), Name.join(type.path()), span);
  }

  /** The type that a name stands for, in an annotation or a pattern. */
  Ty named(@Nullable Binding binding, String name, Span span) {
    String library = Resolution.libraryName(binding);
    Ty builtIn = BuiltInTypes.named(library);
    if (builtIn != null) {
      return builtIn;
    } else if (binding instanceof Binding.JavaType) {
      return Ty.Special.DYN;
    } else if (binding instanceof Binding.Global global) {
      if (!(global.declaration() instanceof TopLevel.Source source)) {
        return program.compiled(global.declaration(), span);
      } else if (source.declaration() instanceof Declaration.State state) {
        return declared(state);
      }
    }
    return program.problems.error(
        span, name + " is not a top-level state", "declare or import a state of that name");
  }

  private Ty declared(Declaration.State state) {
    KnownStates states = program.resolution.states();
    KnownState value = states.of(states.symbol(state));
    if (!value.complete() || !program.hierarchy.covers(value.value())) {
      return Ty.Special.BROKEN; // Its declaration is refused.
    }
    List<Tag> tags = new ArrayList<>();
    Map<String, Slot> loose = new LinkedHashMap<>();
    for (Part part : value.value().parts()) {
      if (part instanceof Dimension dimension) {
        tags.add(dimension.leaf());
      } else if (part instanceof Member member && member.definition() instanceof Declaration own) {
        loose.put(member.name(), program.hierarchy.slot(own));
      }
    }
    boolean immutable = state.modifiers().contains(Declaration.Modifier.IMMUTABLE);
    return new Ty.Ref(
        immutable ? Permission.IMMUTABLE : Permission.UNIQUE,
        new View(program.hierarchy.view(tags).tags(), loose, Set.of()),
        Ty.Loan.OWNED);
  }

  private Ty.Passing passing(Type.@Nullable Change change) {
    Ty before = change == null ? Ty.Ref.ANY : of(change.before());
    Ty after = change == null || change.after() == null ? before : of(change.after());
    if (before instanceof Ty.Fn fn && fn.once()) {
      after = NONE;
    }
    return new Ty.Passing(before, after, before.isLinear() ? Ty.Effect.CHANGES : Ty.Effect.KEEPS);
  }

  Ty.Fn function(Signature signature) {
    return new Ty.Fn(
        false,
        signature.parameters().stream().map(parameter -> passing(parameter.change())).toList(),
        signature.result() == null ? Ty.Special.VOID : stored(signature.result()));
  }

  /** The parameters and result of a method, or the type of a field. */
  Ty of(Slot slot) {
    if (slot.declaration instanceof Declaration.Method method) {
      Ty result = UNIVERSAL.get(slot.name());
      if (result == null) {
        return function(method.signature());
      }
      Ty.Passing other = new Ty.Passing(GLANCE, GLANCE, Ty.Effect.KEEPS);
      return new Ty.Fn(
          false, Collections.nCopies(method.signature().parameters().size(), other), result);
    }
    Ty stated = stated(slot);
    if (stated != null) {
      return stated;
    } else if (slot.inferred != null) {
      return slot.inferred;
    }
    return slot.declaration instanceof Declaration.Field field && field.initializer() != null
        ? BuiltInTypes.ofConstant(field.initializer(), program.resolution)
        : Ty.Ref.ANY;
  }

  /** The type that a field is annotated with, or has from the one it replaces. */
  @Nullable Ty stated(Slot slot) {
    if (slot.declaration instanceof Declaration.Field field && field.type() != null) {
      return stored(field.type());
    }
    return slot.replaced != null && slot.replaced.isField() ? of(slot.replaced) : null;
  }

  /** What a method needs of {@code this}, and what it leaves. */
  Ty.Passing receiver(Slot slot) {
    if (UNIVERSAL.containsKey(slot.name())) {
      return new Ty.Passing(GLANCE, GLANCE, Ty.Effect.KEEPS);
    }
    Ty before = new Ty.Ref(slot.permission, slot.receiver, Ty.Loan.OWNED);
    Ty after = before;
    Ty.Effect effect = program.habits.effect(slot.name());
    for (Signature.Parameter entry :
        ((Declaration.Method) slot.declaration).signature().environment()) {
      Type.Change change = entry.change();
      if (entry.name().text().equals("this") && change != null) {
        before = of(change.before());
        after = change.after() == null ? before : of(change.after());
        effect = change.after() != null && effect == Ty.Effect.KEEPS ? Ty.Effect.CHANGES : effect;
      }
    }
    if (before instanceof Ty.Ref ref && !ref.isUnique()) {
      boolean lent = ref.loan() == Ty.Loan.OWNED && !program.habits.keepsReceiver(slot.name());
      return new Ty.Passing(lent ? ref.with(Ty.Loan.RECEIVER) : ref, after, Ty.Effect.KEEPS);
    }
    return new Ty.Passing(before, after, effect);
  }
}
