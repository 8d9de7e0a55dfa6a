package plaid.compiler.protocol;

import static plaid.compiler.protocol.Effect.Constant.UNKNOWN;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.compiler.load.TopLevel;
import plaid.compiler.protocol.Effect.Access;
import plaid.compiler.resolve.Binding;
import plaid.compiler.resolve.ControlFlow;
import plaid.compiler.resolve.Receiver;
import plaid.compiler.resolve.Resolution;
import plaid.compiler.resolve.Variable;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.Name;
import plaid.compiler.syntax.StateExpr;
import plaid.runtime.internal.description.PackageDescription;
import plaid.runtime.internal.model.Dimension;
import plaid.runtime.internal.model.Member;

/**
 * Turns expressions into {@link Effect}s. Whatever has no effect of its own lets its parts escape.
 */
final class ExpressionEffects {
  /** Operators that mean something on an object that does not define them. */
  private static final Set<String> UNIVERSAL_OPERATORS = Set.of("==", "!=", "+");

  private final Routines routines;
  private final Resolution resolution;
  private final Slots slots;
  private final Extractor declarations;

  ExpressionEffects(Routines routines, Slots slots, Extractor declarations) {
    this.routines = routines;
    this.resolution = routines.resolution();
    this.slots = slots;
    this.declarations = declarations;
  }

  Effect of(Expr expression) {
    if (expression instanceof Expr.Identifier
        || expression instanceof Expr.This
        || expression instanceof Expr.Select) {
      return name(expression);
    } else if (expression instanceof Expr.Call call) {
      return call(call);
    } else if (expression instanceof Expr.Infix infix) {
      return infix(infix);
    } else if (expression instanceof Expr.Prefix prefix) {
      String name = Member.methodName(prefix.operator().text(), 0);
      return Effects.use(
          Access.CALL, name, of(prefix.operand()), List.of(), prefix.operator().span());
    } else if (expression instanceof Expr.Assign assign) {
      return assign(assign);
    } else if (expression instanceof Expr.Block block) {
      return scope(slots.floor(), all(block.statements()));
    } else if (expression instanceof Expr.LocalVariable local) {
      int slot = slots.declare(resolution.variable(local.declaration().name()));
      Expr initializer = local.declaration().initializer();
      return new Effect.Write(slot, initializer == null ? UNKNOWN : of(initializer));
    } else if (expression instanceof Expr.New creation) {
      return creation(creation);
    } else if (expression instanceof Expr.Change change) {
      return change(change);
    } else if (expression instanceof Expr.Match match) {
      return match(match);
    } else if (expression instanceof Expr.Try attempt) {
      return attempt(attempt);
    } else if (expression instanceof Expr.Cast cast) {
      Effect operand = of(cast.operand());
      return resolution.javaType(cast) == null ? operand : escape(operand);
    } else if (expression instanceof Expr.Tuple tuple) {
      return Effects.escape(all(tuple.elements()));
    } else if (expression instanceof Expr.Fn fn) {
      return declarations.closure(fn.body(), fn.signature());
    } else if (expression instanceof Expr.StateValue value) {
      return declarations.state(value.state(), false);
    } else if (expression instanceof Expr.Freeze freeze) {
      return scope(slots.floor(), List.of(of(freeze.operand()), UNKNOWN));
    } else if (expression instanceof Expr.LocalState local) {
      declarations.declaredState(local.declaration());
    }
    return UNKNOWN;
  }

  private List<Effect> all(List<Expr> expressions) {
    List<Effect> effects = new ArrayList<>();
    expressions.forEach(expression -> effects.add(of(expression)));
    return effects;
  }

  private Effect scope(int floor, List<Effect> steps) {
    return Effects.sequence(floor, slots.floor(), steps);
  }

  private static Effect escape(Effect... values) {
    return Effects.escape(List.of(values));
  }

  private Effect read(Variable variable) {
    Integer slot = slots.use(variable);
    return slot == null ? UNKNOWN : new Effect.Read(slot);
  }

  private Effect read(Receiver receiver) {
    return receiver instanceof Receiver.Self self ? read(self.variable()) : UNKNOWN;
  }

  /** A member of some object, whether it is selected or named bare. */
  private record Place(Effect receiver, String name, Span span) {
    Effect use(Access access, List<Effect> arguments) {
      return Effects.use(access, name, receiver, arguments, span);
    }
  }

  private @Nullable Place place(Expr expression) {
    Binding binding = resolution.binding(expression);
    if (binding instanceof Binding.Member member) {
      return new Place(read(member.receiver()), member.name(), expression.span());
    }
    return binding == null && expression instanceof Expr.Select select
        ? new Place(of(select.receiver()), resolution.memberName(select), select.name().span())
        : null;
  }

  private Effect name(Expr expression) {
    Binding binding = resolution.binding(expression);
    if (binding instanceof Binding.Local local) {
      return read(local.variable());
    } else if (binding instanceof Binding.This self) {
      return read(self.receiver());
    }
    Place place = place(expression);
    return switch (Resolution.libraryName(binding)) {
      case "true" -> Effect.Constant.TRUE;
      case "false" -> Effect.Constant.FALSE;
      default -> place == null ? UNKNOWN : place.use(Access.READ, List.of());
    };
  }

  private Effect call(Expr.Call call) {
    ControlFlow flow = resolution.controlFlow(call);
    if (flow instanceof ControlFlow.If branch) {
      Expr otherwise = branch.otherwise();
      return new Effect.If(
          of(branch.condition()), of(branch.then()), otherwise == null ? UNKNOWN : of(otherwise));
    } else if (flow instanceof ControlFlow.While loop) {
      return new Effect.While(of(loop.condition()), escape(of(loop.body())));
    }
    Place place = place(call.callee());
    if (place != null) {
      String name = Member.methodName(place.name(), call.arguments().size());
      return name.equals(place.name())
          ? place.use(Access.CALL, arguments(call))
          : escape(place.receiver());
    } else if (resolution.binding(call.callee()) instanceof Binding.Global global) {
      return invoke(call, global);
    }
    return escape(of(call.callee()), Effects.escape(arguments(call)));
  }

  private List<Effect> arguments(Expr.Call call) {
    List<Effect> effects = new ArrayList<>();
    for (Expr argument : call.arguments()) {
      effects.add(
          argument instanceof Expr.Block ? declarations.closure(argument, null) : of(argument));
    }
    return effects;
  }

  private Effect invoke(Expr.Call call, Binding.Global callee) {
    List<Effect> arguments = arguments(call);
    TopLevel function = callee.declaration();
    String library = Resolution.libraryName(callee);
    Span span = call.callee().span();
    if (library.equals("throw")) {
      return scope(slots.floor(), List.of(Effects.escape(arguments), new Effect.Throw()));
    } else if ((library.equals("print") || library.equals("printLine")) && arguments.size() == 1) {
      return escape(Effects.use(Access.CALL, "toString", arguments.get(0), List.of(), span));
    }
    return function.kind() == PackageDescription.Kind.METHOD
            && !Routines.isLibrary(function.packageName())
        ? new Effect.Invoke(
            function.packageName(), routines.identify(function).id(), arguments, span)
        : Effects.escape(arguments);
  }

  private Effect infix(Expr.Infix infix) {
    String operator = infix.operator().text();
    Effect left = of(infix.left());
    Effect right = of(infix.right());
    if (operator.equals("&&") || operator.equals("||")) {
      return new Effect.If(escape(left), escape(right), UNKNOWN);
    }
    return UNIVERSAL_OPERATORS.contains(operator)
        ? escape(left, right)
        : Effects.use(Access.CALL, operator, left, List.of(right), infix.operator().span());
  }

  private Effect assign(Expr.Assign assign) {
    boolean isPlain = assign.operator() == null;
    if (resolution.binding(assign.target()) instanceof Binding.Local local
        && read(local.variable()) instanceof Effect.Read old) {
      Effect value = of(assign.value());
      return new Effect.Write(old.slot(), isPlain ? value : escape(old, value));
    }
    Place place = place(assign.target());
    if (place == null) {
      return escape(of(assign.value()));
    } else if (isPlain) {
      return place.use(Access.WRITE, List.of(of(assign.value())));
    }
    // The field is read first, and only there does the object decide whether the use succeeds.
    return escape(place.use(Access.READ, List.of()), of(assign.value()));
  }

  private Effect creation(Expr.New creation) {
    int slot = slots.temporary();
    Effect object = new Effect.Read(slot);
    Target first = routines.targets().of(creation.state(), null);
    List<Effect> steps = new ArrayList<>(List.of(declarations.site(creation.state())));
    if (creation.updates().isEmpty()) {
      steps.add(new Effect.Create(first, creation.span()));
      return Effects.sequence(slot, slot, steps);
    }
    steps.add(new Effect.Write(slot, new Effect.Create(first, creation.span())));
    for (StateExpr update : creation.updates()) {
      Target target = routines.targets().of(update, null);
      steps.add(
          new Effect.Change(object, declarations.site(update), target, false, creation.span()));
    }
    steps.add(object);
    return scope(slot, steps);
  }

  private Effect change(Expr.Change change) {
    Variable self =
        resolution.binding(Expr.withoutCasts(change.target())) instanceof Binding.This object
                && object.receiver() instanceof Receiver.Self own
            ? own.variable()
            : null;
    Effect object = self == null ? of(change.target()) : read(self);
    Effect site = declarations.site(change.state());
    Target target = routines.targets().of(change.state(), self);
    // A state member is read in its turn, and a later part of the composition may replace it.
    boolean isSettled = !(target instanceof Target.AllOf && mayChangeObjects(site));
    return new Effect.Change(
        object, site, isSettled ? target : target.unfollowable(), change.replace(), change.span());
  }

  private static boolean mayChangeObjects(Effect effect) {
    return effect instanceof Effect.Change
        || effect instanceof Effect.Invoke
        || (effect instanceof Effect.Use use && use.access() == Access.CALL)
        || (!(effect instanceof Effect.Closure)
            && effect.parts().stream().anyMatch(ExpressionEffects::mayChangeObjects));
  }

  /**
   * A pattern is evaluated only if its case is reached, so it is taken for code that runs later.
   */
  private List<Effect> patterns(List<Expr.Case> cases) {
    routines.caseLists().add(cases);
    List<Effect> patterns = new ArrayList<>();
    for (Expr.Case clause : cases) {
      if (clause.pattern() != null) {
        patterns.add(declarations.closure(clause.pattern(), null));
      }
    }
    return patterns;
  }

  private Effect match(Expr.Match match) {
    int floor = slots.floor();
    List<Effect> steps = patterns(match.cases());
    Effect subject = of(match.subject());
    List<Effect.Case> cases = new ArrayList<>();
    for (Expr.Case clause : match.cases()) {
      Expr pattern = clause.pattern();
      Dimension chain = pattern == null ? null : routines.targets().pattern(pattern);
      String tag =
          pattern == null
              ? Effect.Case.DEFAULT
              : chain == null ? Effect.Case.COMPUTED : chain.leaf().id();
      Name binder = clause.binder();
      int slot = binder == null ? slots.temporary() : slots.declare(resolution.variable(binder));
      cases.add(new Effect.Case(tag, slot, of(clause.body())));
    }
    steps.add(new Effect.Match(subject, cases));
    return scope(floor, steps);
  }

  private Effect attempt(Expr.Try attempt) {
    int floor = slots.floor();
    List<Effect> steps = patterns(attempt.cases());
    Effect body = of(attempt.body());
    List<Effect> handlers = new ArrayList<>();
    attempt.cases().forEach(clause -> handlers.add(of(clause.body())));
    Effect cleanup = attempt.cleanup() == null ? UNKNOWN : of(attempt.cleanup());
    steps.add(new Effect.Try(floor, body, handlers, cleanup));
    return scope(floor, steps);
  }
}
