package plaid.compiler.resolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import plaid.compiler.source.Diagnostic;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.Name;
import plaid.compiler.syntax.Type;

/** Binds bare and qualified names, and reports those that mean nothing. */
final class NameResolver {
  private static final Set<String> PRIMITIVES =
      Set.of("boolean", "byte", "char", "short", "int", "long", "float", "double");

  private final Resolution resolution;
  private final Namespaces namespaces;
  private final UnknownNames unknownNames;
  private final Consumer<Diagnostic> report;
  private final Set<String> memberNames = new HashSet<>();
  private final Set<String> erroneousNames = new HashSet<>();
  private final List<Guess> guesses = new ArrayList<>();

  /** A name that was taken for a member, and what to say if no state turns out to declare it. */
  private record Guess(String name, Supplier<Optional<Diagnostic>> complaint) {}

  NameResolver(Resolution resolution, Namespaces namespaces, Consumer<Diagnostic> report) {
    this.resolution = resolution;
    this.namespaces = namespaces;
    this.unknownNames = new UnknownNames(namespaces);
    this.report = report;
  }

  void declareMember(String name) {
    memberNames.add(name);
  }

  /** The names of failed imports that were used since the last call. */
  Set<String> takeErroneousNames() {
    Set<String> used = Set.copyOf(erroneousNames);
    erroneousNames.clear();
    return used;
  }

  /** Reports an error at the end, unless some state has a public member of the name. */
  void reportUnlessDeclared(String name, Diagnostic error) {
    guesses.add(new Guess(name, () -> Optional.of(error)));
  }

  void reportGuesses(Predicate<String> declaredElsewhere) {
    for (Guess guess : guesses) {
      if (!memberNames.contains(guess.name()) && !declaredElsewhere.test(guess.name())) {
        guess.complaint().get().ifPresent(report);
      }
    }
  }

  /**
   * Binds a name, or as much of the chain of selections that starts with it as is a qualified name.
   */
  @SuppressWarnings("ReferenceEquality") // Nodes are compared by identity.
  void path(Expr.Identifier root, List<Expr.Select> selections, Scope scope) {
    Name name = root.name();
    Binding binding = scope.lookUp(name.text());
    boolean imported = binding != null;
    if (binding == null && !selections.isEmpty()) {
      binding = namespaces.namespace(name.text());
    }
    if (binding == null) {
      unknown(
          root,
          scope,
          () ->
              hidden(name, scope) ? Optional.empty() : Optional.of(unknownNames.error(name, scope)),
          false);
      return;
    }
    checkAmbiguity(name, binding, scope);
    Expr bound = root;
    for (Expr.Select select : selections) {
      Binding container = binding;
      Binding next = namespaces.memberOf(container, select.name().text());
      if (container instanceof Binding.Namespace && next == null) {
        failInPackage(root, imported, scope, () -> namespaces.missing(container, select.name()));
        return;
      } else if (container instanceof Binding.JavaType java
          && Namespaces.lacks(java.type(), select.name().text())) {
        namespaces.missing(container, select.name()).ifPresent(report);
      }
      if (next == null || next instanceof Binding.JavaStatic) {
        break;
      }
      binding = next;
      bound = select;
    }
    if (binding instanceof Binding.Namespace space
        && namespaces.isPlaidPackage(space.name())
        && (imported || bound != root)) {
      namespaces.include(space.name());
      resolution.addImport(scope.file().unit().packageName(), space.name());
      bind(bound, binding, scope);
    } else if (binding instanceof Binding.Namespace space) {
      Diagnostic error =
          Diagnostic.error(
                  bound.span(), space.name() + " is not a Plaid package, so it is not a value")
              .withHint("name something in it");
      failInPackage(root, imported, scope, () -> Optional.of(error));
    } else {
      bind(bound, binding, scope);
    }
  }

  /**
   * What looked like the start of a package's name may be a member that happens to have that name.
   */
  private void failInPackage(
      Expr.Identifier root, boolean imported, Scope scope, Supplier<Optional<Diagnostic>> error) {
    Optional<Diagnostic> now = error.get();
    if (imported) {
      now.ifPresent(report);
      bind(root, new Binding.Erroneous(), scope);
    } else {
      unknown(root, scope, () -> now, true);
    }
  }

  private void unknown(
      Expr.Identifier use, Scope scope, Supplier<Optional<Diagnostic>> error, boolean isQualified) {
    Name name = use.name();
    Binding guess = scope.lastResort(name.text());
    bind(use, guess != null ? guess : new Binding.Erroneous(), scope);
    if (guess == null) {
      error.get().ifPresent(report);
    } else if (isQualified) {
      guesses.add(new Guess(name.text(), error));
    } else if (!hidden(name, scope)) {
      guesses.add(
          new Guess(
              name.text(),
              () ->
                  PrivateNames.hidden(PrivateNames.innermostMembers(scope).values(), name)
                      .or(() -> Optional.of(unknownNames.guess(name, scope)))));
    }
  }

  private static boolean hidden(Name name, Scope scope) {
    return scope.levels().stream().anyMatch(Scope::isDamaged)
        || scope.file().mayBeHidden(name.text());
  }

  private void checkAmbiguity(Name name, Binding binding, Scope scope) {
    boolean importable =
        binding instanceof Binding.Global
            || binding instanceof Binding.JavaType
            || binding instanceof Binding.JavaStatic;
    List<Binding> rivals = importable ? scope.file().rivals(name.text(), binding) : List.of();
    if (rivals.size() > 1) {
      String first = qualifiedName(rivals.get(0));
      report.accept(
          Diagnostic.error(
                  name.span(),
                  name.text()
                      + " is ambiguous: it could be "
                      + first
                      + " or "
                      + qualifiedName(rivals.get(1)))
              .withHint("import the one that you mean, as in import " + first + ";"));
    }
  }

  private static String qualifiedName(Binding binding) {
    if (binding instanceof Binding.JavaStatic member) {
      return member.type().binaryName() + "." + member.name();
    }
    return binding instanceof Binding.JavaType java
        ? java.type().binaryName()
        : ((Binding.Global) binding).declaration().qualifiedName();
  }

  void bind(Expr use, Binding binding, Scope scope) {
    resolution.bindings.put(use, binding);
    if (binding instanceof Binding.Global global) {
      resolution.addImport(scope.file().unit().packageName(), global.declaration().packageName());
    } else if (binding instanceof Binding.Mention mention) {
      boolean hasValue =
          mention.field() instanceof Declaration.Field field && field.initializer() != null;
      if (mention.deferred()) {
        resolution.exposing.add(mention.user());
      }
      if (mention.deferred() || !hasValue) {
        resolution.needFrames.add(mention.user());
      }
    } else if (binding instanceof Binding.Member member
        && member.receiver() instanceof Receiver.Owner owner) {
      resolution.needFrames.add(owner.member());
      resolution.exposing.add(owner.member());
    } else if (binding instanceof Binding.This self
        && self.receiver() instanceof Receiver.Owner owner) {
      resolution.needFrames.add(owner.member());
      resolution.exposing.add(owner.member());
    } else if (binding instanceof Binding.Erroneous && use instanceof Expr.Identifier identifier) {
      erroneousNames.add(identifier.name().text());
    }
  }

  /**
   * A package that is loaded by a literal name is compiled with the program, if it is there as
   * source.
   */
  void noteLoadedPackage(Expr.Call call) {
    if (resolution.binding(call.callee()) instanceof Binding.Global global
        && global.declaration().qualifiedName().equals("plaid.system.defaultPackageLoader")
        && call.arguments().size() == 1
        && call.arguments().get(0) instanceof Expr.Literal literal
        && literal.value() instanceof String name
        && Name.isQualifiedName(name)) {
      namespaces.include(name);
    }
  }

  /** Notes the Java type of a cast, which picks an overload. Any other type need not resolve. */
  void castType(Expr.Cast cast, Scope scope) {
    if (cast.isPrefix()
        || !(cast.type() instanceof Type.Reference reference
            && reference.shapes().size() == 1
            && reference.shapes().get(0) instanceof Type.Nominal nominal)) {
      return;
    }
    List<Name> path = nominal.path();
    String first = path.get(0).text();
    if (path.size() == 1 && PRIMITIVES.contains(first)) {
      resolution.javaTypes.put(cast, first);
      return;
    }
    Binding binding = scope.lookUp(first);
    binding = binding != null ? binding : namespaces.namespace(first);
    for (int i = 1; i < path.size() && binding != null; i++) {
      binding = namespaces.memberOf(binding, path.get(i).text());
    }
    if (binding instanceof Binding.JavaType java) {
      resolution.javaTypes.put(cast, java.type().binaryName());
    }
  }
}
