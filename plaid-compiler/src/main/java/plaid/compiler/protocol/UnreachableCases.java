package plaid.compiler.protocol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import plaid.compiler.resolve.Binding;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.syntax.Expr;
import plaid.runtime.internal.model.Dimension;
import plaid.runtime.internal.model.Lookup;

/** Warns of a case that an earlier one leaves nothing for, whatever the subject is. */
final class UnreachableCases {
  private UnreachableCases() {}

  static void check(Routines routines, Consumer<Diagnostic> report) {
    for (List<Expr.Case> cases : routines.caseLists()) {
      Map<Object, Expr.Case> earlier = new HashMap<>();
      for (Expr.Case clause : cases) {
        List<Object> kinds = kinds(clause.pattern(), routines);
        kinds.stream()
            .map(earlier::get)
            .filter(Objects::nonNull)
            .findFirst()
            .ifPresent(cover -> report.accept(warning(clause, cover, kinds, earlier)));
        if (clause.pattern() == null || kinds.size() > 1) {
          earlier.putIfAbsent(kinds.get(kinds.size() - 1), clause);
        }
      }
    }
  }

  /**
   * All that a value is known to be if it matches a pattern, the most general first: the default,
   * tags, or a Java class's name.
   */
  private static List<Object> kinds(@Nullable Expr pattern, Routines routines) {
    List<Object> kinds = new ArrayList<>(List.of(Effect.Case.DEFAULT));
    if (pattern != null) {
      Dimension states = routines.targets().pattern(pattern);
      if (states != null) {
        states.chain().forEach(level -> kinds.add(kindOf(level)));
      } else if (routines.resolution().binding(pattern) instanceof Binding.JavaType java) {
        kinds.add(java.type().binaryName());
      }
    }
    return kinds;
  }

  /** A state may be a case of a Java interface, which a pattern knows by its name. */
  private static Object kindOf(Dimension.Level level) {
    String id = level.tag().id();
    return Lookup.lookup(id, level.body()) == null ? level.tag() : id;
  }

  @SuppressWarnings("ReferenceEquality") // Nodes are compared by identity.
  private static Diagnostic warning(
      Expr.Case clause, Expr.Case cover, List<Object> kinds, Map<Object, Expr.Case> earlier) {
    Expr pattern = clause.pattern();
    boolean repeats =
        (pattern == null || kinds.size() > 1) && earlier.get(kinds.get(kinds.size() - 1)) == cover;
    return Diagnostic.warning(
            pattern == null ? clause.span() : pattern.span(),
            "%s is unreachable: %s on line %d matches first"
                .formatted(title(clause), title(cover), cover.span().line()))
        .withHint(repeats ? "remove one of the two" : "move it above that one, or remove it");
  }

  private static String title(Expr.Case clause) {
    return clause.pattern() == null ? "default" : "case " + clause.pattern().span().text();
  }
}
