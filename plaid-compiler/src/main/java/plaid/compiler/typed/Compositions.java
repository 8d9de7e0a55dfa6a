package plaid.compiler.typed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.compiler.load.TopLevel;
import plaid.compiler.resolve.Binding;
import plaid.compiler.resolve.KnownStates;
import plaid.compiler.resolve.Resolution;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.StateExpr;
import plaid.runtime.internal.description.PackageDescription;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Lookup;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.Tag;

/** Checks state expressions: that members of one name agree, and that abstract ones are filled. */
final class Compositions {
  private final Program program;
  private final Hierarchy hierarchy;
  private final Problems problems;

  Compositions(Program program) {
    this.program = program;
    this.hierarchy = program.hierarchy;
    this.problems = program.problems;
  }

  /** Collects the members that an expression writes out. False if some of it is refused. */
  boolean collect(StateExpr state, List<Slot> written) {
    int before = problems.count();
    if (state instanceof StateExpr.Operand operand) {
      return operand(operand);
    } else if (state instanceof StateExpr.Members block) {
      block.declarations().forEach(member -> collect(member, ObjectValue.EMPTY, written));
    } else if (state instanceof StateExpr.Specialization special) {
      if (!collect(special.base(), written)) {
        return false;
      }
      ObjectValue base = program.resolution.states().of(special.base()).value();
      for (Declaration member : special.members().declarations()) {
        if (KnownStates.member(member).filter(made -> !made.concrete()).isPresent()) {
          // It may land in a superstate, where a later change could not know that it is unfilled.
          problems.notCovered(
              member.name().span(),
              "an abstract member in a specialisation",
              "define it here, or declare it in a state's own body");
        } else {
          collect(member, base, written);
        }
      }
    } else {
      return StateExpr.partsOf(state).stream().allMatch(part -> collect(part, written));
    }
    return problems.count() == before;
  }

  private boolean operand(StateExpr.Operand operand) {
    Binding binding = program.resolution.binding(operand.value());
    if (!(binding instanceof Binding.Global global)
        || global.declaration().kind() != PackageDescription.Kind.STATE) {
      problems.notCovered(
          operand.span(), "a state that is computed, local or from Java", "name a top-level state");
      return false;
    } else if (global.declaration() instanceof TopLevel.Compiled
        && !Resolution.libraryName(binding).equals("Object")) {
      program.compiled(global.declaration(), operand.span());
      return false;
    }
    return program.resolution.states().of(operand).complete();
  }

  private void collect(Declaration member, ObjectValue base, List<Slot> written) {
    Span span = member.name().span();
    if (member instanceof Declaration.State) {
      problems.notCovered(span, "a state that is a member", "declare it at the top level");
    } else if (!(member instanceof Declaration.Field || member instanceof Declaration.Method)) {
      problems.notCovered(
          span,
          "remove, rename, alias or access",
          "a state's methods rely on all its members; put the member in a case, and leave that");
    } else if (Declaration.ownerOf(member) != null) {
      problems.notCovered(span, "a member that is aimed at a state", "leave out the state's name");
    } else {
      Slot slot = hierarchy.slot(member);
      Located old =
          Lookup.lookup(program.resolution.states().stored(member).orElseThrow().name(), base);
      if (old != null && old.member().definition() instanceof Declaration replaced) {
        slot.replaced = hierarchy.slot(replaced);
      }
      written.add(slot);
    }
  }

  /**
   * Tells each written member what surrounds it.
   *
   * @param around the states that a loose method takes its receiver to be in
   */
  void place(List<Slot> written, List<Placed> members, View around) {
    List<Placed> own = members.stream().filter(p -> written.contains(hierarchy.slot(p))).toList();
    for (Placed placed : own) {
      Map<String, Slot> neighbours = new LinkedHashMap<>();
      for (Placed other : placed.holder() == null ? members : own) {
        if (!hierarchy.isDeclared(other) && placed.path().containsAll(other.path())) {
          neighbours.put(other.name(), hierarchy.slot(other));
        }
      }
      Slot slot = hierarchy.slot(placed);
      View states = hierarchy.view(placed.path());
      slot.company = new View(states.tags(), neighbours, Set.of());
      slot.receiver = placed.holder() == null ? View.of(around.tags()) : states;
      Slot hidden = placed.holder() == null ? hierarchy.member(around, placed.name()) : null;
      if (hidden != null && !hidden.equals(slot) && !isReplacedBy(hidden, slot)) {
        slot.receiver = hidden.receiver;
        slot.replaced = slot.replaced == null ? hidden : slot.replaced;
      }
    }
  }

  private static boolean isReplacedBy(Slot newer, Slot older) {
    return newer.replaced != null
        && (newer.replaced.equals(older) || isReplacedBy(newer.replaced, older));
  }

  /** Checks that each member keeps the promises of those that it replaces, hides or fills. */
  void checkAgreement(List<Slot> written, List<Placed> members) {
    for (Slot slot : written) {
      if (slot.replaced != null) {
        requireServes(slot, slot.replaced, !slot.isOverride());
      }
    }
    Map<String, List<Placed>> byName = new LinkedHashMap<>();
    members.forEach(p -> byName.computeIfAbsent(p.name(), name -> new ArrayList<>()).add(p));
    for (List<Placed> named : byName.values()) {
      for (Placed winner : named) {
        for (Placed loser : named) {
          if (displaces(winner, loser)) {
            requireServes(hierarchy.slot(winner), hierarchy.slot(loser), false);
          }
        }
      }
    }
  }

  private boolean displaces(Placed winner, Placed loser) {
    Tag a = winner.holder();
    Tag b = loser.holder();
    if (winner.member().concrete() != loser.member().concrete()) {
      return winner.member().concrete();
    } else if (a != null && b != null && a != b && hierarchy.root(a) == hierarchy.root(b)) {
      return hierarchy.chain(a).contains(b);
    }
    return winner.member().override();
  }

  /** Reports a member that cannot stand for another, which it overwrites if it is in place. */
  void requireServes(Slot actual, Slot promised, boolean inPlace) {
    if (actual.equals(promised)) {
      return;
    }
    String other = "the one at " + promised.span().file().fileName() + ":" + promised.span().line();
    if (!program.subtyping.serves(actual, promised, promised.company)) {
      problems.error(
          actual.span(),
          Wording.nameOf(actual)
              + " is "
              + program.wording.signature(actual)
              + ", but it may be used in place of "
              + other
              + ", which promises "
              + program.wording.signature(promised),
          "give it that signature, or another name");
    } else if (!inPlace && program.annotations.of(promised).isLinear()) {
      problems.notCovered(
          actual.span(),
          "a second declaration of the unique or callonce field " + actual.name(),
          "set " + other + " in its own state, as in State { " + actual.name() + " = ...; }");
    }
  }

  /** Checks that an object has no abstract member once it has these. A new one has no target. */
  void checkFilled(List<Placed> members, @Nullable View target, Span span) {
    for (Placed open : members) {
      if (open.member().concrete()
          || members.stream().anyMatch(other -> fills(other, open, target == null))) {
        continue;
      }
      Tag holder = open.holder();
      boolean kept =
          holder != null
              && target != null
              && target.tags().contains(holder)
              && open.member().setting() == null;
      if (holder == null || !kept || mayBeEmptied(holder, open.name(), members)) {
        Slot slot = hierarchy.slot(open);
        problems.error(
            span,
            (holder == null ? "the state" : holder.name())
                + " promises "
                + Wording.nameOf(slot)
                + ", but this leaves it abstract",
            "define it here, as in State { "
                + (slot.isField() ? slot.name() + " = ...;" : "method " + slot.name() + "...")
                + " }");
      }
    }
  }

  /** A definition must outlive the promise, or leave only by a change that is checked for it. */
  private boolean fills(Placed filler, Placed open, boolean isNew) {
    Tag dimension =
        open.holder() == null || !hierarchy.isDeclared(filler)
            ? null
            : hierarchy.root(open.holder());
    // In an object that exists, another dimension may be nested in a state that it can leave.
    boolean together = filler.path().stream().limit(1).allMatch(open.path()::contains);
    return filler.member().concrete()
        && filler.name().equals(open.name())
        && (isNew || together)
        && filler.path().stream()
            .allMatch(
                tag ->
                    open.path().contains(tag)
                        || hierarchy.root(tag) == tag
                        || hierarchy.root(tag) == dimension);
  }

  /** Whether a kept state's abstract member may have its definition in a case that is dropped. */
  private boolean mayBeEmptied(Tag holder, String name, List<Placed> incoming) {
    boolean isNested =
        incoming.stream()
            .filter(placed -> placed.holder() == holder)
            .anyMatch(placed -> placed.path().size() > hierarchy.chain(holder).size());
    return hierarchy.droppedBy(hierarchy.chain(holder)).stream()
            .anyMatch(state -> hierarchy.members(state).containsKey(name))
        && !isNested;
  }
}
