package plaid.compiler.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import plaid.compiler.load.PlaidPackages;
import plaid.compiler.load.SourceUnit;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.Name;
import plaid.runtime.internal.description.PackageDescription;

/** What name resolution found, keyed by syntax node. */
public final class Resolution {
  final IdentityHashMap<Expr, Binding> bindings = new IdentityHashMap<>();
  final IdentityHashMap<Name, Variable> variables = new IdentityHashMap<>();
  final IdentityHashMap<Declaration.Method, Variable> receivers = new IdentityHashMap<>();
  final IdentityHashMap<Expr.Call, ControlFlow> controlFlow = new IdentityHashMap<>();
  final IdentityHashMap<Expr.Cast, String> javaTypes = new IdentityHashMap<>();
  final IdentityHashMap<Expr.Select, String> memberNames = new IdentityHashMap<>();
  final IdentityHashMap<Declaration.Method, List<String>> openKeys = new IdentityHashMap<>();
  final Set<Declaration> needFrames = Collections.newSetFromMap(new IdentityHashMap<>());
  final List<StateSymbol> declaredStates = new ArrayList<>();
  final List<Expr.New> creations = new ArrayList<>();
  final List<Expr.Change> changes = new ArrayList<>();
  final Map<String, SortedSet<String>> imports = new HashMap<>();
  final Map<String, Set<String>> namedImports = new HashMap<>();
  final Set<Declaration> exposing = Collections.newSetFromMap(new IdentityHashMap<>());
  private final PlaidPackages packages;
  private final KnownStates states;
  private final BiFunction<SourceUnit, List<Name>, @Nullable Binding> typeNames;

  Resolution(
      PlaidPackages packages,
      KnownStates states,
      BiFunction<SourceUnit, List<Name>, @Nullable Binding> typeNames) {
    this.packages = packages;
    this.states = states;
    this.typeNames = typeNames;
  }

  /** The top-level names that the code of each file uses. */
  public Map<Path, Set<String>> globalsUsed() {
    Map<Path, Set<String>> used = new HashMap<>();
    bindings.forEach(
        (use, binding) -> {
          if (binding instanceof Binding.Global && use instanceof Expr.Identifier bare) {
            used.computeIfAbsent(bare.span().file().path(), file -> new HashSet<>())
                .add(bare.name().text());
          }
        });
    return used;
  }

  /** What a name in an annotation means in its file. That may load and resolve further files. */
  public @Nullable Binding typeName(SourceUnit unit, List<Name> path) {
    return typeNames.apply(unit, path);
  }

  /**
   * What a name or {@code this} means. A selection has a binding only if it is a qualified name.
   */
  public @Nullable Binding binding(Expr expression) {
    return bindings.get(expression);
  }

  /** The variable that a local, a local state, a parameter or a case's binder declares. */
  public Variable variable(Name declared) {
    return Objects.requireNonNull(variables.get(declared));
  }

  /** The {@code this} of a state's method. */
  public Variable receiver(Declaration.Method method) {
    return Objects.requireNonNull(receivers.get(method));
  }

  /**
   * The name that a selection looks up, which is a key if a private field of that name is in sight.
   */
  public String memberName(Expr.Select select) {
    return memberNames.getOrDefault(select, select.name().text());
  }

  /** The open keys that a state's method can use. */
  public List<String> openKeys(Declaration.Method method) {
    return openKeys.getOrDefault(method, List.of());
  }

  public @Nullable ControlFlow controlFlow(Expr.Call call) {
    return controlFlow.get(call);
  }

  /** The binary name of the Java type in {@code e as T}, if T is one. */
  public @Nullable String javaType(Expr.Cast cast) {
    return javaTypes.get(cast);
  }

  /**
   * Whether an initialiser needs more of its object than the values of the fields before it, so
   * that it cannot run in line at its site.
   */
  public boolean needsFrame(Declaration member) {
    return needFrames.contains(member);
  }

  /** Whether an initialiser gets hold of its object, or makes code that holds it. */
  public boolean exposesObject(Declaration member) {
    return exposing.contains(member);
  }

  /** The files that were resolved. */
  public List<SourceUnit> units() {
    return packages.units();
  }

  /** The effects of the compiled part of a package that has an entry; empty if none has it. */
  public Map<String, String> storedEffects(String packageName, String key) {
    return packages.compiledParts(packageName).stream()
        .map(PackageDescription::effects)
        .filter(effects -> effects.containsKey(key))
        .findFirst()
        .orElse(Map.of());
  }

  public KnownStates states() {
    return states;
  }

  /** Every state declaration, at any depth. */
  public List<StateSymbol> declaredStates() {
    return declaredStates;
  }

  public List<Expr.New> creations() {
    return creations;
  }

  public List<Expr.Change> changes() {
    return changes;
  }

  /** The other Plaid packages that a package uses. */
  public SortedSet<String> imports(String packageName) {
    return imports.getOrDefault(packageName, Collections.emptySortedSet());
  }

  /**
   * The qualified names of the other packages, and of their declarations, that a package imports.
   */
  public Set<String> namedImports(String packageName) {
    return namedImports.getOrDefault(packageName, Set.of());
  }

  /** The name that a binding has in {@code plaid.lang}, or else the empty string. */
  public static String libraryName(@Nullable Binding binding) {
    return binding instanceof Binding.Global global
            && global.declaration().packageName().equals(Namespaces.LANG)
        ? global.declaration().name()
        : "";
  }

  void addImport(String packageName, String imported) {
    if (!imported.equals(packageName)) {
      imports.computeIfAbsent(packageName, name -> new TreeSet<>()).add(imported);
    }
  }
}
