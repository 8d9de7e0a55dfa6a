package plaid.compiler.protocol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.compiler.load.SourceUnit;
import plaid.compiler.load.TopLevel;
import plaid.compiler.resolve.Resolution;
import plaid.compiler.resolve.StateSymbol;
import plaid.compiler.resolve.StoredMember;
import plaid.compiler.source.CompilerBug;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.Privates;

/** The routines of a program: those of its source, and those that compiled packages have stored. */
final class Routines {
  private final Resolution resolution;
  private final Targets targets;
  private final List<Routine> all = new ArrayList<>();
  private final List<List<Expr.Case>> caseLists = new ArrayList<>();
  private final IdentityHashMap<Declaration, StoredMember> references = new IdentityHashMap<>();
  private final Set<StoredMember> taken = new HashSet<>();
  private final Map<StoredMember, Declaration> declarations = new LinkedHashMap<>();
  private final Map<StoredMember, Optional<Routine>> routines = new HashMap<>();
  private final Map<StoredMember, Optional<Target>> heldStates = new HashMap<>();

  Routines(Resolution resolution) {
    this.resolution = resolution;
    this.targets = new Targets(resolution);
    for (SourceUnit unit : resolution.units()) {
      for (TopLevel.Source declared : unit.declarations()) {
        CompilerBug.runAt(declared.place(), () -> new Extractor(this, unit).topLevel(declared));
      }
    }
  }

  /**
   * The library stores no summaries, since every program reads its descriptions as it starts. The
   * protocols of {@code plaid.io} are worth that cost.
   */
  static boolean isLibrary(String packageName) {
    return packageName.startsWith("plaid.") && !packageName.equals("plaid.io");
  }

  /** What a top-level method goes by in descriptions. */
  StoredMember identify(TopLevel function) {
    return function instanceof TopLevel.Source source && !source.isPublic()
        ? identify(source.unit(), source.declaration(), "")
        : new StoredMember(function.packageName(), function.name());
  }

  /** The same for a member of a state. */
  StoredMember identify(SourceUnit unit, Declaration member) {
    return identify(unit, member, ":" + member.name().span().start());
  }

  /** Files of one package may have one name, in two directories or in a source and a jar. */
  private StoredMember identify(SourceUnit unit, Declaration declaration, String place) {
    return references.computeIfAbsent(
        declaration,
        unused -> {
          String packageName = unit.packageName();
          String id = declaration.name().text() + "@" + unit.source().stem() + place;
          while (!resolution.storedEffects(packageName, id).isEmpty()
              || !taken.add(new StoredMember(packageName, id))) {
            id += "'";
          }
          return new StoredMember(packageName, id);
        });
  }

  static String nameOf(String id) {
    return id.indexOf('@') > 0 ? id.substring(0, id.indexOf('@')) : id;
  }

  Resolution resolution() {
    return resolution;
  }

  Targets targets() {
    return targets;
  }

  /** Every routine of the source. */
  List<Routine> all() {
    return all;
  }

  /** The cases of each match and each catch of the source. */
  List<List<Expr.Case>> caseLists() {
    return caseLists;
  }

  /** The members and the top-level methods of the source. */
  Map<StoredMember, Declaration> declarations() {
    return declarations;
  }

  void declare(StoredMember reference, Declaration declaration, @Nullable Routine routine) {
    declarations.put(reference, declaration);
    routines.put(reference, Optional.ofNullable(routine));
  }

  /** What a member's definition goes by in descriptions. */
  @Nullable StoredMember reference(Member member) {
    Object definition = member.definition();
    if (definition instanceof StateSymbol symbol) {
      return references.get(symbol.declaration());
    } else if (definition instanceof Declaration declaration) {
      return references.get(declaration);
    }
    return definition instanceof StoredMember stored ? stored : null;
  }

  @Nullable Routine of(Member method) {
    StoredMember reference = method.kind() == Member.Kind.METHOD ? reference(method) : null;
    return reference == null ? null : of(reference);
  }

  @Nullable Routine of(StoredMember reference) {
    return routines
        .computeIfAbsent(reference, key -> EffectReader.routine(resolution, key))
        .orElse(null);
  }

  /** The state that a member holds, if it is one that cannot be assigned. */
  @Nullable Target stateIn(Member member) {
    // An open key may have become another, if its trait was composed twice.
    boolean isSettled = member.kind() == Member.Kind.VAL && !Privates.isOpen(member.name());
    StoredMember reference = isSettled ? reference(member) : null;
    return reference == null ? null : stateIn(reference);
  }

  @Nullable Target stateIn(StoredMember reference) {
    return heldStates.computeIfAbsent(reference, this::findState).orElse(null);
  }

  private Optional<Target> findState(StoredMember reference) {
    Declaration declaration = declarations.get(reference);
    if (declaration == null) {
      return EffectReader.heldState(resolution, reference);
    } else if (declaration instanceof Declaration.State state) {
      return Optional.of(targets.of(resolution.states().symbol(state)));
    } else if (declaration instanceof Declaration.Field field && field.initializer() != null) {
      Target target = targets.of(field.initializer(), null);
      boolean isNoState =
          target instanceof Target.Fixed fixed && fixed.outcome().value().parts().isEmpty();
      return isNoState ? Optional.empty() : Optional.of(target);
    }
    return Optional.empty();
  }
}
