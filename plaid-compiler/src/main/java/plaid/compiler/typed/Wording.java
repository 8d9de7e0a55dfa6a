package plaid.compiler.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.Tag;
import plaid.runtime.internal.value.Spelling;

/** Types as messages show them. */
final class Wording {
  private final Program program;

  Wording(Program program) {
    this.program = program;
  }

  String of(Ty type) {
    if (type.equals(Ty.Ref.ANY) || type.equals(Annotations.GLANCE)) {
      return "of no known type";
    } else if (type instanceof Ty.Ref ref) {
      return ref.permission().name().toLowerCase(Locale.ROOT) + " " + of(ref.view());
    } else if (type instanceof Ty.Fn fn) {
      List<Ty.Passing> parameters = Objects.requireNonNullElse(fn.parameters(), List.of());
      return (fn.once() ? "callonce " : "")
          + parameters.stream().map(this::of).collect(Collectors.joining(", ", "(", ") -> "))
          + of(fn.result());
    } else if (type instanceof Ty.Basic basic) {
      return basic.title;
    }
    return type instanceof Ty.Gone ? "none" : type == Ty.Special.VOID ? "void" : "dyn";
  }

  private String of(Ty.Passing passing) {
    boolean stays = passing.before().equals(passing.after()) || !passing.before().isLinear();
    return of(passing.before()) + (stays ? "" : " >> " + of(passing.after()));
  }

  String of(View view) {
    List<String> parts = new ArrayList<>();
    program.hierarchy.leaves(view).forEach(tag -> parts.add(tag.name()));
    if (!view.extras().isEmpty()) {
      parts.add(
          view.extras().values().stream()
              .map(Wording::nameOf)
              .collect(Collectors.joining("; ", "{ ", " }")));
    }
    return parts.isEmpty() ? "Object" : String.join(" with ", parts);
  }

  static String nameOf(Slot slot) {
    return slot.name() + (slot.isField() ? "" : "()");
  }

  String signature(Slot slot) {
    String type = of(program.annotations.of(slot));
    return slot.isField()
        ? (slot.isAssignable() ? "var " : "val ") + type
        : type + " [" + of(program.annotations.receiver(slot)) + " this]";
  }

  /** Where a member that the view lacks is to be found, and how to get there. */
  String directions(View view, String name) {
    Hierarchy states = program.hierarchy;
    String shown = Member.displayName(name);
    for (Tag owner : states.states()) {
      if (states.members(owner).containsKey(name) && view.tags().contains(states.root(owner))) {
        String belongs = shown + " belongs to " + owner + "; ";
        if (!states.excludes(view, owner)) {
          return belongs + "use match to find out whether the object is in that state";
        }
        for (Tag tag : view.tags()) {
          for (Slot way : states.members(tag).values()) {
            if (!way.isField()
                && program.annotations.receiver(way).after() instanceof Ty.Ref end
                && end.view().tags().contains(owner)) {
              return belongs + "call " + nameOf(way) + " to get there";
            }
          }
        }
        return belongs + "bring the object to that state first";
      }
    }
    List<String> names = new ArrayList<>(view.extras().keySet());
    view.tags().forEach(tag -> names.addAll(states.members(tag).keySet()));
    return Spelling.suggestion(shown, names)
        .orElse("annotate it with a type that has " + shown + ", or narrow it with match");
  }
}
