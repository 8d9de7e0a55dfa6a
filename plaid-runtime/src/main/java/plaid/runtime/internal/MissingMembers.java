package plaid.runtime.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plaid.runtime.MissingMemberException;
import plaid.runtime.internal.binding.JavaMembers;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.Privates;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Spelling;
import plaid.runtime.internal.value.Unit;

/** Words the error for a member that a value lacks: what is so, and how to get the member. */
final class MissingMembers {
  /** What the program tried to do with the member. */
  enum Use {
    CALL,
    READ,
    WRITE
  }

  private MissingMembers() {}

  static MissingMemberException error(Object receiver, String name, Use use) {
    String shown = Member.displayName(name);
    boolean isWord = Character.isJavaIdentifierStart(name.codePointAt(0)) && !shown.contains(" ");
    String member = isWord ? shown + (use == Use.CALL ? "()" : "") : "the operator " + shown;
    List<String> lines =
        receiver instanceof Instance object
            ? ofObject(object, name, member, use)
            : ofValue(receiver, name, member, use);
    return new MissingMemberException(String.join("\n", lines));
  }

  private static List<String> ofObject(Instance object, String name, String member, Use use) {
    String states = object.stateNames();
    String where =
        ModuleInstance.isModule(object.shape.value())
            ? "the module has no public member of that name"
            : states.isEmpty() ? "the object has no states" : "the object is in state " + states;
    List<Located> declared = object.shape.named(name);
    Optional<String> way = new Directions(object.shape).to(name, member);
    List<String> lines = new ArrayList<>();
    Located hidden =
        declared.isEmpty() && !Privates.isKey(name)
            ? Privates.named(object.shape.value(), name)
            : null;
    if (hidden != null) {
      return List.of(
          name + " is private to " + Privates.owner(hidden) + ": " + where, Privates.advice(name));
    } else if (!declared.isEmpty()
        && declared.get(0).member().definition() instanceof ModuleMember own) {
      String link =
          own.role == ModuleMember.Role.IMPORT
              ? "link it with module <- " + name + " = ..., or "
              : "";
      return List.of(
          member + " is not available: the module has not been initialised",
          link + "call initializeModule() first");
    } else if (use == Use.CALL && object.stored(name) != null) {
      return List.of(
          name + " is a field, and Java calls it as a method: " + where,
          "give the field another name, and define method " + member);
    } else if (!declared.isEmpty()) {
      Located first = declared.get(0);
      String holder = first.holder() == null ? "" : " in " + first.holder();
      lines.add(
          member
              + " is abstract"
              + holder
              + ", and "
              + (first.member().isField() ? "has no value: " : "has no body: ")
              + where);
      lines.add(
          way.orElse(
              first.member().isField()
                  ? "give it one, as in new S { " + member + " = ...; }"
                  : "define it, or compose a state that does"));
      return lines;
    }
    lines.add(member + " is not available: " + where);
    way.or(() -> Spelling.suggestion(name, object.shape.names())).ifPresent(lines::add);
    if (use == Use.WRITE && lines.size() == 1) {
      lines.add("assignment never creates a field; declare it with var");
    } else if (lines.size() == 1
        && (object.isIn("plaid.collections.Collection") || object.isIn("plaid.lang.List"))) {
      lines.add(
          Inspection.members(object).stream()
              .filter(other -> other.endsWith("("))
              .map(method -> method.replace("(", ""))
              .collect(Collectors.joining(", ", "its methods are ", "")));
    }
    return lines;
  }

  private static List<String> ofValue(Object receiver, String name, String member, Use use) {
    List<String> lines = new ArrayList<>();
    lines.add(
        member
            + (use == Use.WRITE ? " is not a field of " : " is not a member of ")
            + Descriptions.of(receiver));
    Set<String> names =
        new HashSet<>(Members.hasJavaMembers(receiver) ? JavaMembers.names(receiver) : Set.of());
    Shape shape = BuiltIns.shapeOf(receiver);
    if (shape != null) {
      names.addAll(shape.names());
    }
    if (receiver instanceof State) {
      lines.add(
          javaNamesake(Descriptions.of(receiver), name)
              .orElse("a state is not an object; make one with new"));
    } else if (receiver instanceof Unit) {
      lines.add("unit is what a statement yields, and what Java's null becomes");
    } else {
      Spelling.suggestion(name, names).ifPresent(lines::add);
    }
    return lines;
  }

  /**
   * {@code Integer} and {@code String} are Plaid's states, where a Java programmer means classes.
   */
  private static Optional<String> javaNamesake(String state, String name) {
    return Stream.of(Integer.class, String.class, Boolean.class)
        .filter(
            type ->
                state.equals("the state " + type.getSimpleName())
                    && JavaMembers.names(type).contains(name))
        .findFirst()
        .map(
            type ->
                "this "
                    + type.getSimpleName()
                    + " is Plaid's state; for Java's class, write "
                    + type.getName()
                    + "."
                    + name);
  }
}
