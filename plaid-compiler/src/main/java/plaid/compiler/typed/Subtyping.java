package plaid.compiler.typed;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import plaid.compiler.syntax.Type.Permission;
import plaid.runtime.internal.model.Tag;

/** When one type, or one member, can stand for another. */
final class Subtyping {
  private final Program program;

  /** The comparisons under way. One that meets itself again, through a stateval, holds. */
  private final Set<List<Slot>> assumed = new HashSet<>();

  Subtyping(Program program) {
    this.program = program;
  }

  boolean fits(Ty actual, Ty wanted) {
    if (actual.isUnchecked() || wanted.isUnchecked()) {
      return true;
    } else if (wanted == Ty.Special.VOID || wanted instanceof Ty.Gone) {
      return true;
    } else if (wanted instanceof Ty.Ref want) {
      if (actual instanceof Ty.Ref have) {
        return permits(have, want) && has(have.view(), want.view());
      }
      return !want.isUnique()
          && want.view().equals(View.EMPTY)
          && (actual instanceof Ty.Basic || actual instanceof Ty.Fn);
    } else if (actual instanceof Ty.Fn have && wanted instanceof Ty.Fn want) {
      return (want.once() || !have.once())
          && sameParameters(have, want)
          && fits(have.result(), want.result());
    }
    return actual.equals(wanted)
        || (wanted == Ty.Basic.NUMBER && actual instanceof Ty.Basic basic && basic.isNumber());
  }

  static boolean permits(Ty.Ref have, Ty.Ref want) {
    return have.isUnique()
        || have.permission() == want.permission()
        || want.permission() == Permission.PURE
        || (want.permission() == Permission.IMMUTABLE && want.loan() != Ty.Loan.OWNED);
  }

  boolean has(View actual, View wanted) {
    if (!actual.tags().containsAll(wanted.tags())) {
      return false;
    }
    for (Map.Entry<String, Slot> extra : wanted.extras().entrySet()) {
      Slot found = program.hierarchy.member(actual, extra.getKey());
      if (found == null || !serves(found, extra.getValue(), actual)) {
        return false;
      }
    }
    return true;
  }

  private boolean same(Ty a, Ty b) {
    boolean loansDiffer = a instanceof Ty.Ref x && b instanceof Ty.Ref y && x.loan() != y.loan();
    return !loansDiffer && fits(a, b) && fits(b, a);
  }

  private boolean sameParameters(Ty.Fn actual, Ty.Fn promised) {
    List<Ty.Passing> have = actual.parameters();
    List<Ty.Passing> want = promised.parameters();
    if (have == null) {
      return want == null || want.stream().allMatch(p -> fits(p.before(), p.after()));
    }
    return want != null
        && have.size() == want.size()
        && IntStream.range(0, have.size())
            .allMatch(
                i ->
                    same(have.get(i).before(), want.get(i).before())
                        && same(have.get(i).after(), want.get(i).after()));
  }

  /** Whether a member keeps another's promises, in an object that is known to have this view. */
  boolean serves(Slot actual, Slot promised, View known) {
    List<Slot> pair = List.of(actual, promised);
    if (actual.equals(promised) || !assumed.add(pair)) {
      return true;
    }
    Ty have = program.annotations.of(actual);
    Ty want = program.annotations.of(promised);
    boolean serves;
    if (actual.isField() || promised.isField()) {
      serves =
          actual.isField() == promised.isField()
              && (actual.isAssignable() || !promised.isAssignable())
              && same(have, want);
    } else {
      serves = fits(have, want) && receiverServes(actual, promised, known);
    }
    assumed.remove(pair);
    return serves;
  }

  private boolean receiverServes(Slot actual, Slot promised, View known) {
    Ty.Passing have = program.annotations.receiver(actual);
    Ty.Passing want = program.annotations.receiver(promised);
    if (!(have.before() instanceof Ty.Ref needs && want.before() instanceof Ty.Ref given)) {
      return have.before().isUnchecked() || want.before().isUnchecked();
    }
    Ty.Ref start = given.with(given.view().with(known).with(actual.company));
    boolean keepsALoan =
        !needs.isUnique()
            && needs.loan() == Ty.Loan.OWNED
            && (given.isUnique() || given.loan() != Ty.Loan.OWNED);
    if (!fits(start, needs) || keepsALoan) {
      return false;
    } else if (!given.isUnique()) {
      return true;
    }
    Ty end = needs.isUnique() ? have.after() : start;
    if (needs.isUnique() && end instanceof Ty.Ref left) {
      end = left.with(program.hierarchy.after(start.view(), have, left.view()));
    }
    if (have.effect() != Ty.Effect.KEEPS && !(want.after() instanceof Ty.Gone)) {
      if (!program.hierarchy.frame(want).containsAll(program.hierarchy.frame(have))) {
        return false;
      } else if (want.effect() == Ty.Effect.KEEPS) {
        program.habits.note(promised.name(), Ty.Effect.CHANGES);
      }
    }
    return fits(end, want.after());
  }

  /** What is known of a value that has one type or the other. */
  Ty join(Ty a, Ty b) {
    if (a.equals(b) || b == Ty.Special.NEVER || a == Ty.Special.BROKEN) {
      return a;
    } else if (a == Ty.Special.NEVER || b == Ty.Special.BROKEN) {
      return b;
    } else if (a instanceof Ty.Gone || b instanceof Ty.Gone) {
      return a instanceof Ty.Gone ? a : b;
    } else if (a == Ty.Special.VOID || b == Ty.Special.VOID) {
      return Ty.Special.VOID;
    } else if (a == Ty.Special.DYN || b == Ty.Special.DYN) {
      return Ty.Special.DYN;
    } else if (a instanceof Ty.Ref x && b instanceof Ty.Ref y) {
      Permission permission =
          x.isUnique() || x.permission() == y.permission()
              ? y.permission()
              : y.isUnique() ? x.permission() : Permission.PURE;
      Ty.Loan loan = x.loan().compareTo(y.loan()) > 0 ? x.loan() : y.loan();
      return new Ty.Ref(permission, join(x.view(), y.view()), loan);
    } else if (fits(b, a) || fits(a, b)) {
      return fits(b, a) ? a : b;
    }
    if (a instanceof Ty.Ref || b instanceof Ty.Ref) {
      return Ty.Ref.ANY.with(((Ty.Ref) (a instanceof Ty.Ref ? a : b)).loan());
    }
    return fits(a, Ty.Basic.NUMBER) && fits(b, Ty.Basic.NUMBER) ? Ty.Basic.NUMBER : Ty.Ref.ANY;
  }

  private View join(View a, View b) {
    Set<Tag> tags = new LinkedHashSet<>(a.tags());
    tags.retainAll(b.tags());
    Map<String, Slot> extras = new LinkedHashMap<>(a.extras());
    extras
        .entrySet()
        .removeIf(e -> !has(b, new View(Set.of(), Map.of(e.getKey(), e.getValue()), Set.of())));
    Set<String> lasting = new HashSet<>(a.lasting());
    lasting.retainAll(b.lasting());
    lasting.retainAll(extras.keySet());
    return new View(tags, extras, lasting);
  }
}
