package plaid.compiler.typed;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Type.Permission;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.Tag;

/**
 * The rules for giving a value to other code: what it must be, and what its holder is left with.
 */
final class Handover {
  private final Program program;
  private final Flow flow;
  private final @Nullable Slot method;

  Handover(Program program, Flow flow, @Nullable Slot method) {
    this.program = program;
    this.flow = flow;
    this.method = method;
  }

  /** Checks that an object's fields are as declared, since other code is about to see them. */
  void pack(Operand owner) {
    Place place = owner.place();
    if (place == null || !owner.type().isLinear()) {
      return;
    }
    flow.fieldsOf(place)
        .forEach(
            (field, holding) -> {
              if (!program.subtyping.fits(holding.now(), holding.declared())) {
                program.problems.error(
                    owner.span(),
                    "the field "
                        + Member.displayName(field.fields().get(field.fields().size() - 1))
                        + " is promised to be "
                        + program.wording.of(holding.declared())
                        + ", but "
                        + describe(holding.now()),
                    "restore or assign the field first, or change to a state that does not have it");
              }
            });
    flow.lend(place);
  }

  /** The end of a sentence about something of this type. */
  String describe(Ty type) {
    return type instanceof Ty.Gone gone ? "it " + gone.why() : "it is " + program.wording.of(type);
  }

  /** Takes a value away, with all its permission. */
  Ty take(Operand value, String taker) {
    keep(value, taker);
    if (value.place() != null && value.type().isLinear()) {
      pack(value);
      flow.set(value.place(), handedOver(taker, value.span()));
    }
    return value.type() instanceof Ty.Ref ref ? ref.with(Ty.Loan.OWNED) : value.type();
  }

  static Ty handedOver(String taker, Span span) {
    return new Ty.Gone("was handed over to " + taker + " on line " + span.line());
  }

  private void keep(Operand value, String taker) {
    if (value.type() instanceof Ty.Ref ref && ref.loan() != Ty.Loan.OWNED) {
      if (ref.loan() == Ty.Loan.RECEIVER && method != null) {
        program.habits.noteKeeper(method.name());
      } else {
        program.problems.error(
            value.span(),
            value.title() + " is only lent to this method, but " + taker + " could keep it",
            "pass it only to parameters that are marked local");
      }
    }
  }

  /** Checks that a value has a type. If it has not, no further error will concern it. */
  boolean require(Operand value, Ty wanted, String taker) {
    if (program.subtyping.fits(value.type(), wanted)) {
      return true;
    }
    String hint = "give it what it needs, or change the annotation";
    if (value.type() == Ty.Special.VOID || value.type().equals(Ty.Ref.ANY)) {
      hint = "annotate the parameter, field or result that it comes from";
    } else if (value.type() instanceof Ty.Ref have && wanted instanceof Ty.Ref want) {
      hint =
          Subtyping.permits(have, want)
              ? "bring it to that state first, or find out its state with match"
              : want.isUnique()
                  ? "other references may rely on its state; keep it unique, or annotate a method that changes nothing with [shared State this]"
                  : "only a unique reference can become shared or immutable";
    }
    program.problems.error(
        value.span(),
        taker
            + (wanted.equals(Ty.Ref.ANY) || wanted.equals(Annotations.GLANCE)
                ? " needs a value"
                : " needs " + program.wording.of(wanted))
            + ", but "
            + value.title()
            + " is "
            + program.wording.of(value.type()),
        hint);
    spoil(value);
    return false;
  }

  void spoil(Operand value) {
    if (value.place() != null) {
      flow.set(value.place(), Ty.Special.BROKEN);
    }
  }

  /** Uses a value as one of the wanted type, giving up no more permission than that needs. */
  void give(Operand value, Ty wanted, String taker) {
    if (wanted == Ty.Special.BROKEN) {
      spoil(value);
    } else if (wanted == Ty.Special.VOID
        || wanted instanceof Ty.Gone
        || !require(value, wanted, taker)) {
      return;
    } else if (wanted instanceof Ty.Ref want && want.loan() != Ty.Loan.OWNED) {
      pack(value);
    } else if (value.type() instanceof Ty.Ref have && have.isUnique() && !wanted.isLinear()) {
      pack(value);
      boolean freezes = wanted instanceof Ty.Ref want && want.permission() == Permission.IMMUTABLE;
      if (value.place() != null) {
        flow.set(value.place(), have.with(freezes ? Permission.IMMUTABLE : Permission.SHARED));
      }
    } else {
      take(value, taker);
    }
  }

  /** Checks that the signature of this body lets it change these dimensions of an object. */
  void disturb(Operand object, Set<Tag> roots, Ty.Effect effect) {
    Place place = object.place();
    Ty.Passing promise =
        place == null || !place.fields().isEmpty() ? null : flow.promises.get(place.root());
    if (place == null || promise == null || effect == Ty.Effect.KEEPS) {
      return;
    }
    if (method != null
        && method.declaration instanceof Declaration.Method own
        && program.resolution.receiver(own).equals(place.root())) {
      if (effect.compareTo(promise.effect()) > 0) {
        program.habits.note(method.name(), effect);
      }
    } else if (effect == Ty.Effect.REPLACES) {
      program.problems.notCovered(
          object.span(),
          "replacing every state of a parameter that the caller gets back",
          "use <- instead of <<-, or take the parameter for good with >> none");
    }
    Set<Tag> frame = program.hierarchy.frame(promise);
    for (Tag root : effect == Ty.Effect.REPLACES ? Set.<Tag>of() : roots) {
      if (!frame.contains(root) && promise.after() != Ty.Special.BROKEN) {
        program.problems.error(
            object.span(),
            "this may change the dimension " + root + ", of which the signature says nothing",
            "callers rely on what is not mentioned; add `with " + root + "` to the type after >>");
      }
    }
  }
}
