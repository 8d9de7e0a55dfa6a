package plaid.compiler.typed;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.compiler.resolve.Binding;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.StateExpr;
import plaid.compiler.syntax.Type.Permission;
import plaid.runtime.internal.model.Dimension;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.Tag;

/** Checks {@code new} and state changes, and works out what the object then has. */
final class Sites {
  /** A state expression whose initialisers have been checked. */
  private record Incoming(ObjectValue value, List<Placed> members, List<Slot> written, Span span) {}

  private final Program program;
  private final Hierarchy hierarchy;
  private final Expressions code;
  private final Flow flow;

  Sites(Program program, Expressions code) {
    this.program = program;
    this.hierarchy = program.hierarchy;
    this.code = code;
    this.flow = code.flow;
  }

  Ty create(Expr.New creation) {
    Expr original = frozen(creation.state());
    Ty type = original != null ? cloneOf(original, creation.span()) : fresh(creation.state());
    for (StateExpr update : creation.updates()) {
      if (type instanceof Ty.Ref ref) {
        Incoming incoming = evaluate(update, ref.view());
        type = incoming == null ? Ty.Special.BROKEN : ref.with(updated(ref.view(), incoming));
      }
    }
    return type;
  }

  private @Nullable Expr frozen(StateExpr state) {
    if (!(state instanceof StateExpr.Operand operand)) {
      return null;
    } else if (operand.value() instanceof Expr.Call call
        && program.resolution.binding(call.callee()) instanceof Binding.Freeze) {
      return call.arguments().get(0);
    }
    return operand.value() instanceof Expr.Freeze freeze ? freeze.operand() : null;
  }

  private Ty cloneOf(Expr original, Span span) {
    Operand object = code.evaluate(original);
    if (object.type() instanceof Ty.Ref ref && !ref.view().equals(View.EMPTY)) {
      program.families.addClone(ref.view(), span);
      return new Ty.Ref(Permission.UNIQUE, ref.view(), Ty.Loan.OWNED);
    }
    return object.type().isUnchecked() ? object.type() : notAnObject(object, "clone");
  }

  private Ty notAnObject(Operand value, String verb) {
    return program.problems.error(
        value.span(),
        "cannot " + verb + " " + value.title() + ": it is " + program.wording.of(value.type()),
        "it must be an object whose state is known");
  }

  private Ty fresh(StateExpr state) {
    Incoming incoming = evaluate(state, View.EMPTY);
    return incoming == null
        ? Ty.Special.BROKEN
        : new Ty.Ref(Permission.UNIQUE, created(incoming, new Object()), Ty.Loan.OWNED);
  }

  private View created(Incoming incoming, Object kin) {
    program.compositions.checkFilled(incoming.members(), null, incoming.span());
    program.families.relate(kin, incoming.value().tags());
    return hierarchy
        .view(incoming.value().tags())
        .with(extras(incoming.members(), kin, Families.Origin.CREATION));
  }

  private View extras(List<Placed> members, Object kin, Families.Origin origin) {
    Map<String, Slot> extras = new LinkedHashMap<>();
    Set<String> lasting = new HashSet<>();
    for (Placed placed : members) {
      boolean isExtra = !hierarchy.isDeclared(placed);
      if (isExtra || (placed.member().setting() != null && hierarchy.slot(placed).isOverride())) {
        program.families.add(placed, kin, origin);
      }
      Member.Setting setting = placed.member().setting();
      boolean arrives =
          origin == Families.Origin.CREATION
              || placed.holder() == null
              || Member.Setting.ALWAYS.equals(setting);
      if (isExtra && arrives && placed.member().concrete()) {
        extras.put(placed.name(), hierarchy.slot(placed));
        if (placed.holder() == null) {
          lasting.add(placed.name());
        }
      }
    }
    return new View(Set.of(), extras, lasting);
  }

  private @Nullable Incoming evaluate(StateExpr state, View target) {
    List<Slot> written = new ArrayList<>();
    ObjectValue value = program.resolution.states().of(state).value();
    if (!program.compositions.collect(state, written) || !hierarchy.covers(value)) {
      return null;
    }
    List<Placed> members = Placed.in(value);
    View around = hierarchy.without(target, dropped(value)).with(hierarchy.view(value.tags()));
    program.compositions.place(written, members, around);
    for (Slot slot : written) {
      if (slot.declaration instanceof Declaration.Field field
          && field.initializer() != null
          && program.annotations.stated(slot) == null) {
        slot.inferred = flow.handover.take(code.evaluate(field.initializer()), slot.name());
      } else {
        initialize(program, code, slot);
      }
    }
    checkMembers(program, written, members, flow);
    return new Incoming(value, members, written, state.span());
  }

  static void initialize(Program program, Expressions code, Slot slot) {
    if (slot.declaration instanceof Declaration.Field field) {
      Ty type = program.annotations.of(slot);
      if (field.initializer() != null) {
        code.flow.handover.give(code.evaluate(field.initializer()), type, slot.name());
      }
    }
  }

  /** Checks the members of a state expression, all but their initialisers. */
  static void checkMembers(
      Program program, List<Slot> written, List<Placed> members, @Nullable Flow outer) {
    program.compositions.checkAgreement(written, members);
    for (Slot slot : written) {
      if (!slot.isField()) {
        Bodies.method(program, slot, outer);
      } else if (Annotations.UNIVERSAL.containsKey(slot.name())) {
        program.problems.notCovered(
            slot.span(), "a field named " + slot.name(), "make it a method");
      } else if (program.annotations.of(slot) == Ty.Special.VOID
          || program.annotations.of(slot) instanceof Ty.Gone) {
        program.problems.notCovered(
            slot.span(), "a field that is void or none", "give it a value of a known type");
      }
    }
  }

  private static List<Dimension> dimensions(ObjectValue value) {
    return value.parts().stream()
        .filter(Dimension.class::isInstance)
        .map(Dimension.class::cast)
        .toList();
  }

  private Set<Tag> dropped(ObjectValue update) {
    Set<Tag> dropped = new HashSet<>();
    dimensions(update)
        .forEach(
            dimension -> dropped.addAll(hierarchy.droppedBy(hierarchy.chain(dimension.leaf()))));
    return dropped;
  }

  private View updated(View before, Incoming incoming) {
    Set<Tag> dropped = dropped(incoming.value());
    View kept = dropped.isEmpty() ? before : hierarchy.without(before, dropped);
    program.compositions.checkFilled(incoming.members(), kept, incoming.span());
    checkIndependent(incoming);
    Object kin = program.families.kinOf(before);
    program.families.relate(kin, incoming.value().tags());

    // A state that the object may be in already keeps its nested dimensions as they are.
    List<Tag> certain = new ArrayList<>();
    for (Dimension dimension : dimensions(incoming.value())) {
      for (Dimension.Level level : dimension.chain()) {
        certain.add(level.tag());
        if (hierarchy.excludes(before, level.tag())) {
          certain.addAll(level.body().tags());
        }
      }
    }
    View entered = hierarchy.view(certain);
    for (Placed placed : incoming.members()) {
      if (placed.member().setting() != null && !entered.tags().containsAll(placed.path())) {
        program.problems.notCovered(
            incoming.span(),
            "setting " + placed.name() + " in a nested case that the object may have left",
            "change to " + placed.holder() + " itself");
      }
    }
    return kept.with(entered).with(extras(incoming.members(), kin, Families.Origin.CHANGE));
  }

  private void checkIndependent(Incoming incoming) {
    List<Dimension> parts = dimensions(incoming.value());
    for (int i = 0; i < parts.size(); i++) {
      for (int j = 0; j < parts.size(); j++) {
        Set<Tag> dropped = dropped(ObjectValue.of(parts.get(j)));
        if (i != j && ObjectValue.of(parts.get(i)).tags().stream().anyMatch(dropped::contains)) {
          program.problems.notCovered(
              incoming.span(),
              "a change whose parts may undo one another",
              "make one change for each part");
        }
      }
    }
  }

  Ty change(Expr.Change change) {
    Operand first = code.evaluate(change.target());
    boolean updates = !change.replace();
    Incoming incoming =
        evaluate(
            change.state(),
            updates && first.type() instanceof Ty.Ref ref ? ref.view() : View.EMPTY);
    Operand target = flow.refresh(first);
    if (incoming == null || !(target.type() instanceof Ty.Ref before)) {
      if (incoming != null && !target.type().isUnchecked()) {
        notAnObject(target, "change");
      }
      if (target.type() != Ty.Special.DYN) {
        flow.handover.spoil(target);
      }
      return Ty.Basic.UNIT;
    }
    View after =
        updates
            ? updated(before.view(), incoming)
            : created(incoming, program.families.kinOf(before.view()));
    boolean moves =
        !updates
            || !dropped(incoming.value()).isEmpty()
            || !before.view().tags().containsAll(after.tags());
    boolean grows =
        after.extras().keySet().stream()
            .anyMatch(name -> hierarchy.member(before.view(), name) == null);
    if (before.isUnique()) {
      Set<Tag> roots = new LinkedHashSet<>();
      dimensions(incoming.value()).forEach(dimension -> roots.add(dimension.root()));
      flow.handover.disturb(
          target,
          roots,
          !updates ? Ty.Effect.REPLACES : moves ? Ty.Effect.CHANGES : Ty.Effect.KEEPS);
      if (target.place() != null) {
        releaseFields(target.place(), before.view(), after, incoming, updates);
        flow.handover.pack(target);
        flow.set(target.place(), before.with(after));
      }
    } else if (moves || grows || before.permission() != Permission.SHARED) {
      program.problems.error(
          change.span(),
          "this change needs a unique reference, but "
              + target.title()
              + " is "
              + program.wording.of(before),
          "other references may rely on its state; annotate it as unique, and say what it becomes with >>");
      flow.handover.spoil(target);
    }
    return Ty.Basic.UNIT;
  }

  /** A field that the change certainly drops or sets need not be as it was declared. */
  private void releaseFields(
      Place owner, View before, View after, Incoming incoming, boolean updates) {
    for (String name : flow.followedFields(owner)) {
      Tag holder = hierarchy.holder(before, name);
      boolean dropped = holder != null && hierarchy.excludes(View.of(after.tags()), holder);
      boolean set =
          incoming.members().stream()
              .anyMatch(
                  p ->
                      p.name().equals(name)
                          && p.holder() == holder
                          && Member.Setting.ALWAYS.equals(p.member().setting()));
      if (!updates || dropped || set) {
        flow.forget(owner.field(name));
      }
    }
  }
}
