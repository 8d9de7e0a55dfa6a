package plaid.compiler.resolve;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import plaid.compiler.load.SourceUnit;
import plaid.compiler.load.TopLevel;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.StateExpr;
import plaid.runtime.CompositionException;
import plaid.runtime.internal.description.JavaNames;
import plaid.runtime.internal.description.PackageDescription.Export;
import plaid.runtime.internal.description.PackageDescription.Kind;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.Privates;
import plaid.runtime.internal.model.Tag;
import plaid.runtime.internal.model.TraitOperations;

/**
 * Evaluates state expressions at compile time, as far as they name declared states, with the
 * runtime's own model. A method's bare names depend on its state's members, and those on other
 * declarations, so each declaration is evaluated on demand, once.
 */
public final class KnownStates {
  /**
   * Each state holds a copy of all that it is made of, so a chain costs the square of its length.
   */
  private static final int MOST_STATES = 500;

  private static final int MOST_MEMBERS = 20_000;

  private final Namespaces namespaces;
  private final Function<SourceUnit, FileScope> fileScopes;
  private final Consumer<Diagnostic> report;
  private final IdentityHashMap<Declaration.State, StateSymbol> symbols = new IdentityHashMap<>();
  private final Map<StateSymbol, KnownState> declared = new HashMap<>();
  private final IdentityHashMap<StateExpr, KnownState> evaluated = new IdentityHashMap<>();
  private final IdentityHashMap<StateExpr, KnownState> sites = new IdentityHashMap<>();
  private final IdentityHashMap<Declaration, String> keys = new IdentityHashMap<>();
  private final Map<String, KnownState> compiled = new HashMap<>();
  private final Map<String, Tag> tags = new HashMap<>();
  private final Set<StateSymbol> underWay = new LinkedHashSet<>();
  private final IdentityHashMap<Declaration.State, Scope> memberScopes = new IdentityHashMap<>();

  KnownStates(
      Namespaces namespaces,
      Function<SourceUnit, FileScope> fileScopes,
      Consumer<Diagnostic> report) {
    this.namespaces = namespaces;
    this.fileScopes = fileScopes;
    this.report = report;
  }

  static @Nullable StateSymbol symbolOf(Located located) {
    return located.member().definition() instanceof StateSymbol symbol ? symbol : null;
  }

  /** The symbol of a declaration that has been met. */
  public StateSymbol symbol(Declaration.State declaration) {
    return Objects.requireNonNull(symbols.get(declaration));
  }

  /** The symbol of a top-level or local declaration. */
  StateSymbol declare(Declaration.State declaration, Scope scope) {
    return symbols.computeIfAbsent(
        declaration, d -> new StateSymbol(d, scope.file().unit(), false, () -> scope));
  }

  /** Gives a nested state the scope that includes the members of the state around it. */
  void enclose(Declaration.State nested, Scope scope) {
    memberScopes.put(nested, scope);
  }

  /** What an expression that has been resolved came to. */
  public KnownState of(StateExpr expression) {
    return evaluated.getOrDefault(expression, KnownState.UNKNOWN);
  }

  public KnownState of(StateSymbol symbol) {
    KnownState known = declared.get(symbol);
    if (known != null) {
      return known;
    } else if (!underWay.add(symbol)) {
      reportCycle(symbol);
      return KnownState.UNKNOWN;
    }
    known = withinLimits(symbol, evaluate(symbol));
    underWay.remove(symbol);
    declared.put(symbol, known);
    return known;
  }

  /** What a top-level declaration comes to, which is unknown unless it is a state. */
  public KnownState of(TopLevel declaration) {
    if (declaration instanceof TopLevel.Compiled stored && stored.kind() == Kind.STATE) {
      return compiled.computeIfAbsent(stored.qualifiedName(), name -> read(stored.export()));
    }
    return declaration instanceof TopLevel.Source source
            && source.declaration() instanceof Declaration.State state
        ? of(declare(state, fileScopes.apply(source.unit())))
        : KnownState.UNKNOWN;
  }

  /**
   * A stored module's states are copies, whose tags are not those of the package that it was made
   * from. What it is linked with may have given them other parts.
   */
  private KnownState read(Export state) {
    if (!state.className().startsWith(JavaNames.IMAGE_PREFIX)) {
      return read(state.detail());
    }
    return StateCodec.read(
            state.detail(), (id, name) -> tag(state.className() + " " + id, id, name))
        .incomplete();
  }

  /** The state that {@link StateCodec} wrote as these words. */
  public KnownState read(List<String> words) {
    return StateCodec.read(words, this::tag);
  }

  private KnownState withinLimits(StateSymbol symbol, KnownState known) {
    String excess =
        known.value().tags().size() > MOST_STATES
            ? "500 states"
            : known.value().members().size() > MOST_MEMBERS ? "20,000 members" : null;
    if (excess == null) {
      return known;
    }
    report.accept(
        Diagnostic.error(
                symbol.declaration().name().span(),
                symbol.name()
                    + " is made of more than "
                    + excess
                    + ", counting all that it is a case of or composes")
            .withHint("keep some of them in other objects"));
    return KnownState.UNKNOWN;
  }

  private void reportCycle(StateSymbol symbol) {
    String path =
        underWay.stream()
            .dropWhile(other -> other != symbol)
            .map(StateSymbol::name)
            .collect(Collectors.joining(" -> "));
    report.accept(
        Diagnostic.error(
                symbol.declaration().name().span(),
                "state "
                    + symbol.name()
                    + " is defined in terms of itself, in the cycle "
                    + path
                    + " -> "
                    + symbol.name())
            .withHint(
                "a state can name itself in its methods and fields, but not after case of or with"));
  }

  private KnownState evaluate(StateSymbol symbol) {
    Declaration.State declaration = symbol.declaration();
    StateExpr parent = declaration.parent();
    StateEvaluation evaluation =
        new StateEvaluation(this, symbol.scope(), privateSuffix(symbol), report);
    KnownState above = parent == null ? null : evaluation.parent(parent);
    KnownState body = evaluation.body(declaration.body(), symbol.isTagged());
    if (!symbol.isTagged()) {
      return body;
    }
    Tag tag = tag(symbol.id(), symbol.name());
    if (above == null || (!above.complete() && above.value().soleDimension() == null)) {
      return new KnownState(
          TraitOperations.declare(tag, null, body.value()), above == null && body.complete());
    }
    try {
      return new KnownState(
          TraitOperations.declare(tag, above.value(), body.value()),
          above.complete() && body.complete());
    } catch (CompositionException e) {
      report.accept(Diagnostic.from(Objects.requireNonNull(parent).span(), e));
      return new KnownState(
          TraitOperations.declare(tag, null, above.value().with(body.value())), false);
    }
  }

  private Tag tag(String id, String name) {
    return tag(id, id, name);
  }

  private Tag tag(String key, String id, String name) {
    return tags.computeIfAbsent(key, absent -> new Tag(id, name, null, false));
  }

  /** What ends the keys of a declaration's private fields. */
  static String privateSuffix(StateSymbol symbol) {
    return Privates.suffix(symbol.unit().packageName(), symbol.id(), symbol.isTagged());
  }

  /** The same for a site. */
  static String privateSuffix(StateExpr site, Scope scope) {
    return Privates.suffix(
        scope.file().unit().packageName(),
        "@" + site.span().file().stem() + ":" + site.span().start(),
        false);
  }

  /**
   * Whether a private field of a superstate is visible in a case that is declared in this scope.
   */
  static boolean isInherited(Located field, Scope scope) {
    return !field.member().privacy().sealed()
        && scope.file().unit().sharesPrivatesWith(Privates.packageOf(field.member().name()));
  }

  /** What a site comes to. */
  KnownState evaluate(StateExpr site, Scope scope) {
    KnownState known = sites.get(site);
    if (known == null) {
      known =
          new StateEvaluation(this, scope, privateSuffix(site, scope), report).body(site, false);
      sites.put(site, known);
    }
    return known;
  }

  void record(StateExpr part, KnownState known) {
    evaluated.put(part, known);
  }

  /**
   * Notes the key that a declaration stores or sets, if it has one, and returns the member that it
   * makes.
   */
  Optional<Member> define(Declaration declaration, @Nullable String key, Scope scope) {
    if (key != null) {
      keys.put(declaration, key);
    }
    if (declaration instanceof Declaration.State state) {
      StateSymbol symbol =
          symbols.computeIfAbsent(
              state,
              s ->
                  new StateSymbol(
                      s, scope.file().unit(), true, () -> memberScopes.getOrDefault(s, scope)));
      return member(declaration).map(member -> member.defined(symbol));
    }
    return stored(declaration);
  }

  /** The key of the private field that a declaration declares, sets or accesses a field as. */
  public @Nullable String keyOf(Declaration declaration) {
    return keys.get(declaration);
  }

  /** The member that a declaration makes, under the name that it is stored by. */
  public Optional<Member> stored(Declaration declaration) {
    String key = keys.get(declaration);
    return member(declaration).map(member -> key == null ? member : member.named(key));
  }

  /** The member that a declaration makes; a trait operation makes none. */
  public static Optional<Member> member(Declaration declaration) {
    String name = declaration.name().text();
    boolean override = Declaration.modifiersOf(declaration).contains(Declaration.Modifier.OVERRIDE);
    Member member = null;
    if (declaration instanceof Declaration.Field field) {
      Member.Kind kind =
          switch (field.specifier()) {
            case VAL -> Member.Kind.VAL;
            case VAR -> Member.Kind.VAR;
            case NONE -> Member.Kind.FIELD;
          };
      member = Member.of(name, kind, field.initializer() != null, override);
    } else if (declaration instanceof Declaration.Method method) {
      String stored = Member.methodName(name, method.signature().parameters().size());
      member = Member.of(stored, Member.Kind.METHOD, method.body() != null, override);
    } else if (declaration instanceof Declaration.State) {
      member = Member.of(name, Member.Kind.VAL, true, override);
    }
    return Optional.ofNullable(member).map(made -> made.defined(declaration));
  }

  KnownState operand(Expr expression, Scope scope, boolean isParent) {
    if (expression instanceof Expr.StateValue inner) {
      return evaluate(inner.state(), scope);
    }
    Binding binding = peek(expression, scope);
    StateSymbol symbol = null;
    if (binding instanceof Binding.JavaType java && java.type().isInterface()) {
      return javaInterface(java.type().binaryName(), isParent);
    } else if (binding instanceof Binding.Global global
        && global.declaration().kind() == Kind.STATE) {
      if (global.declaration() instanceof TopLevel.Compiled stored) {
        return copy(of(stored));
      } else if (global.declaration() instanceof TopLevel.Source source
          && source.declaration() instanceof Declaration.State state) {
        symbol = declare(state, fileScopes.apply(source.unit()));
      }
    } else if (binding instanceof Binding.Local local) {
      symbol = local.variable().state();
    } else if (binding instanceof Binding.Member member) {
      symbol = member.state();
    } else if (binding instanceof Binding.Mention mention) {
      symbol = mention.state();
    }
    if (symbol == null || (symbol.isMember() && !memberScopes.containsKey(symbol.declaration()))) {
      return KnownState.UNKNOWN;
    }
    // A state member is there to be replaced, so what it starts as proves nothing.
    KnownState known = copy(of(symbol));
    return symbol.isMember() && !symbol.isTagged() ? known.incomplete() : known;
  }

  /** The model tells members apart by identity, so a state that is composed twice needs copies. */
  private static KnownState copy(KnownState state) {
    return new KnownState(
        state.value().mapMembers(member -> member.named(member.name())), state.complete());
  }

  private KnownState javaInterface(String name, boolean isParent) {
    ObjectValue marker = ObjectValue.of(Member.of(name, Member.Kind.INTERFACE, false, false));
    String simpleName = name.substring(name.lastIndexOf('.') + 1);
    return new KnownState(
        isParent ? TraitOperations.declare(tag(name, simpleName), null, marker) : marker, true);
  }

  /** What a path means, without recording it or reporting anything. */
  @Nullable Binding peek(Expr expression, Scope scope) {
    if (expression instanceof Expr.Identifier identifier) {
      Binding binding = scope.lookUp(identifier.name().text());
      return binding != null ? binding : namespaces.namespace(identifier.name().text());
    } else if (expression instanceof Expr.Select select) {
      if (select.receiver() instanceof Expr.This) {
        return scope.levels().stream()
            .filter(level -> level instanceof MethodScope)
            .findFirst()
            .map(level -> level.find(select.name().text(), false))
            .orElse(null);
      }
      Binding container = peek(select.receiver(), scope);
      return container == null ? null : namespaces.memberOf(container, select.name().text());
    }
    return null;
  }
}
