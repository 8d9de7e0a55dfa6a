package plaid.compiler.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.StateExpr;
import plaid.runtime.internal.model.Member;

/** What can be seen to be wrong with declarations from their syntax alone. */
final class DeclarationChecks {
  /** Where a declaration stands. */
  enum Place {
    /** At the top level, or in a method. */
    OUTSIDE,
    STATE,
    SPECIALIZATION
  }

  private final Consumer<Diagnostic> report;

  DeclarationChecks(Consumer<Diagnostic> report) {
    this.report = report;
  }

  void accessedNames(List<StateExpr> parts) {
    List<Declaration> declarations =
        parts.stream().flatMap(DeclarationChecks::declarationsOf).toList();
    Map<String, Declaration.Access> accessed = new HashMap<>();
    declarations.stream()
        .filter(Declaration.Access.class::isInstance)
        .map(Declaration.Access.class::cast)
        .forEach(access -> accessed.putIfAbsent(access.newName().text(), access));
    for (Declaration declaration : declarations) {
      Declaration.Access access = accessed.get(declaration.name().text());
      if (access != null && KnownStates.member(declaration).isPresent()) {
        report.accept(
            Diagnostic.error(
                    declaration.name().span(),
                    declaration.name().text() + " is already the name of an accessed field")
                .withHint(
                    "line "
                        + access.name().span().line()
                        + " accesses "
                        + access.name().text()
                        + " under that name; rename one of the two"));
      }
    }
  }

  private static Stream<Declaration> declarationsOf(StateExpr state) {
    if (state instanceof StateExpr.Specialization specialization) {
      return Stream.concat(
          declarationsOf(specialization.base()), declarationsOf(specialization.members()));
    } else if (state instanceof StateExpr.Composition composition) {
      return composition.parts().stream().flatMap(DeclarationChecks::declarationsOf);
    }
    return state instanceof StateExpr.Members block
        ? block.declarations().stream()
        : Stream.empty();
  }

  void duplicates(List<Declaration> declarations) {
    Map<String, Member> seen = new HashMap<>();
    for (Declaration declaration : declarations) {
      Member member = KnownStates.member(declaration).orElse(null);
      if (member == null) {
        seen.remove(declaration.name().text());
      } else if (member.concrete() && Declaration.ownerOf(declaration) == null) {
        Member first = seen.putIfAbsent(member.name(), member);
        if (first != null
            && first.override() == member.override()
            && first.definition() instanceof Declaration other) {
          report.accept(
              Diagnostic.error(
                      declaration.name().span(),
                      declaration.name().text()
                          + " is already declared in this block, on line "
                          + other.name().span().line())
                  .withHint("members cannot be overloaded; give one of them another name"));
        }
      }
    }
  }

  /** Refuses a modifier or a trait operation that has no meaning where it stands. */
  void placement(Declaration declaration, Place place) {
    Span span = declaration.name().span();
    Set<Declaration.Modifier> modifiers = Declaration.modifiersOf(declaration);
    if (modifiers.contains(Declaration.Modifier.PRIVATE)
        && (place == Place.OUTSIDE || !(declaration instanceof Declaration.Field))) {
      report.accept(
          Diagnostic.error(span, "only a state's field can be private")
              .withHint(
                  place == Place.OUTSIDE
                      ? "a top-level declaration is local to its file unless it has the file's name"
                      : "leave private out"));
    } else if (modifiers.contains(Declaration.Modifier.SYNCHRONIZED)
        && !(declaration instanceof Declaration.State state && state.tagged())) {
      report.accept(
          Diagnostic.error(span, "only a state can be synchronized")
              .withHint(
                  "write synchronized state S, which guards every method of S and of its cases"));
    } else if (place == Place.STATE && KnownStates.member(declaration).isEmpty()) {
      report.accept(
          Diagnostic.error(span, "remove, rename, alias and access need a state to act on")
              .withHint(
                  "write them in a specialisation, as in S { remove m; }, or state T case of S { remove m; } = { ... }"));
    } else if (place != Place.SPECIALIZATION && Declaration.ownerOf(declaration) != null) {
      report.accept(
          Diagnostic.error(
              span,
              "a member can be aimed at a state only in a specialisation, as in S { val P.f = 1; }"));
    }
  }
}
