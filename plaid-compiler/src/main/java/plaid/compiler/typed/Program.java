package plaid.compiler.typed;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.compiler.load.PlaidPackages;
import plaid.compiler.load.SourceUnit;
import plaid.compiler.load.TopLevel;
import plaid.compiler.resolve.Binding;
import plaid.compiler.resolve.Resolution;
import plaid.compiler.source.SourceFile;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Name;
import plaid.compiler.syntax.Type.Permission;

/** What every part of one round of the check shares. */
final class Program {
  final Resolution resolution;
  final Habits habits;
  final Problems problems = new Problems();
  final Hierarchy hierarchy = new Hierarchy();
  final Annotations annotations;
  final Subtyping subtyping;
  final Wording wording;
  final Families families;
  final Compositions compositions;

  private final PlaidPackages packages;
  private final Map<SourceFile, SourceUnit> unitsByFile = new HashMap<>();
  private final IdentityHashMap<Declaration.Field, Ty> globals = new IdentityHashMap<>();

  private final Set<Name> askedAgain = new HashSet<>();

  Program(PlaidPackages packages, Resolution resolution, Habits habits) {
    this.packages = packages;
    this.resolution = resolution;
    this.habits = habits;
    this.annotations = new Annotations(this);
    this.subtyping = new Subtyping(this);
    this.wording = new Wording(this);
    this.families = new Families(this);
    this.compositions = new Compositions(this);
  }

  @Nullable Binding typeName(List<Name> path) {
    List<SourceUnit> units = packages.units();
    units.subList(unitsByFile.size(), units.size()).forEach(u -> unitsByFile.put(u.source(), u));
    return resolution.typeName(
        Objects.requireNonNull(unitsByFile.get(path.get(0).span().file())), path);
  }

  Ty compiled(TopLevel declaration, Span use) {
    return problems.notCovered(
        use,
        declaration.qualifiedName() + ", which was compiled without --typed",
        declaration.packageName().startsWith("plaid.")
            ? "declare an annotated one of your own, or cast it: ("
                + declaration.name()
                + " as dyn)"
            : "compile that package with --typed too, or cast it: ("
                + declaration.name()
                + " as dyn)");
  }

  /** The type of a top-level field, whose initialiser is checked when it is first asked for. */
  Ty global(Declaration.Field field) {
    Ty type = globals.get(field);
    if (type != null) {
      askedAgain.add(field.name());
      return type;
    }
    type = field.type() == null ? Ty.Ref.ANY : annotations.stored(field.type());
    if (type.isLinear()) {
      type =
          problems.error(
              field.name().span(),
              field.name().text() + " is " + wording.of(type) + ", but every method can reach it",
              "make it shared or immutable, or a local that is passed to the methods that need it");
    }
    globals.put(field, type);
    Expressions code = new Expressions(this, new Flow(this, null, null));
    Operand value = code.evaluate(Objects.requireNonNull(field.initializer()));
    // One that its own initialiser mentions has been taken there to be of no known type.
    boolean infers = field.type() == null && !askedAgain.contains(field.name());
    if (infers && value.type() instanceof Ty.Ref ref) {
      type = ref.isUnique() ? ref.with(Permission.SHARED) : ref;
    } else if (infers && !value.type().isLinear()) {
      type = value.type();
    }
    code.flow.handover.give(value, type, field.name().text());
    globals.put(field, type);
    return type;
  }
}
