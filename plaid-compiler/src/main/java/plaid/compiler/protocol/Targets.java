package plaid.compiler.protocol;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.compiler.load.TopLevel;
import plaid.compiler.resolve.Binding;
import plaid.compiler.resolve.ControlFlow;
import plaid.compiler.resolve.KnownState;
import plaid.compiler.resolve.KnownStates;
import plaid.compiler.resolve.Receiver;
import plaid.compiler.resolve.Resolution;
import plaid.compiler.resolve.StateSymbol;
import plaid.compiler.resolve.Variable;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.StateExpr;
import plaid.runtime.internal.model.Dimension;

/** Reads state expressions as {@link Target}s, and decides which states can be followed. */
final class Targets {
  /** The library's other states are built-in values, or have no summaries. */
  private static final Set<String> LIBRARY_TRAITS =
      Set.of("Object", "Comparable", "Orderable", "Hashable", "Printable");

  private final Resolution resolution;
  private final KnownStates states;
  private final Map<StateSymbol, Boolean> followable = new HashMap<>();

  Targets(Resolution resolution) {
    this.resolution = resolution;
    this.states = resolution.states();
  }

  /**
   * Reads what stands at a site.
   *
   * @param self the receiver that is being changed, whose state members count; else null
   */
  Target of(StateExpr state, @Nullable Variable self) {
    if (state instanceof StateExpr.Operand operand && !isFixed(state, self)) {
      return of(operand.value(), self);
    } else if (state instanceof StateExpr.Composition all && !isFixed(state, self)) {
      return new Target.AllOf(all.parts().stream().map(part -> of(part, self)).toList());
    } else if (state instanceof StateExpr.Specialization special && !isFixed(state, self)) {
      return of(special.base(), self).unfollowable();
    }
    return fixed(states.of(state), isFollowable(state), state.span().text());
  }

  private boolean isFixed(StateExpr state, @Nullable Variable self) {
    if (state instanceof StateExpr.Operand operand) {
      KnownState known = states.of(state);
      return heldIn(operand.value(), self) == null
          && !(resolution.binding(operand.value()) instanceof Binding.Mention)
          && (known.complete() || !known.value().parts().isEmpty());
    } else if (state instanceof StateExpr.Specialization special) {
      return isFixed(special.base(), self);
    }
    return !(state instanceof StateExpr.Composition all)
        || all.parts().stream().allMatch(part -> isFixed(part, self));
  }

  /** Reads an expression that yields a state. */
  Target of(Expr expression, @Nullable Variable self) {
    Expr value = Expr.withoutCasts(expression);
    Binding binding = resolution.binding(value);
    String member = heldIn(value, self);
    if (member != null) {
      return new Target.Held(member);
    } else if (binding instanceof Binding.Mention mention) {
      // The member may have been replaced since the initialiser read it.
      return new Target.Held(mention.name()).unfollowable();
    } else if (binding instanceof Binding.Global global) {
      return fixed(states.of(global.declaration()), isFollowable(value), value.span().text());
    } else if (binding instanceof Binding.Local local && local.variable().state() != null) {
      return fixed(states.of(local.variable().state()), isFollowable(value), value.span().text());
    } else if (value instanceof Expr.StateValue inner) {
      return of(inner.state(), self);
    } else if (value instanceof Expr.Block block && !block.statements().isEmpty()) {
      return of(block.statements().get(block.statements().size() - 1), self);
    } else if (value instanceof Expr.Match match) {
      return new Target.OneOf(match.cases().stream().map(each -> of(each.body(), self)).toList());
    } else if (value instanceof Expr.Call call
        && resolution.controlFlow(call) instanceof ControlFlow.If branch
        && branch.otherwise() != null) {
      return new Target.OneOf(List.of(of(branch.then(), self), of(branch.otherwise(), self)));
    }
    return Target.computed(value.span().text());
  }

  /** What a state that is declared as a member holds. */
  Target of(StateSymbol member) {
    StateExpr body = member.declaration().body();
    return member.isTagged() || body == null
        ? fixed(states.of(member), false, member.name())
        : of(body, null);
  }

  private static Target fixed(KnownState known, boolean followable, String text) {
    return new Target.Fixed(
        new Target.Outcome(
            known.value(), followable && known.complete(), known.complete() ? "" : text));
  }

  private @Nullable String heldIn(Expr value, @Nullable Variable self) {
    if (resolution.binding(value) instanceof Binding.Member member) {
      return is(member.receiver(), self) ? member.name() : null;
    }
    return value instanceof Expr.Select select
            && resolution.binding(select.receiver()) instanceof Binding.This object
            && is(object.receiver(), self)
        ? resolution.memberName(select)
        : null;
  }

  private static boolean is(Receiver receiver, @Nullable Variable self) {
    return receiver instanceof Receiver.Self own && own.variable().equals(self);
  }

  /**
   * Whether an object that enters a state stays in sight. It does not if the state is synchronised,
   * has a fresh tag each time, or has an initialiser that gets hold of the object. That is a matter
   * of the text and not of the resulting members, since an initialiser runs even when it is
   * replaced.
   */
  boolean isFollowable(StateSymbol symbol) {
    Boolean known = followable.putIfAbsent(symbol, false);
    if (known == null) {
      Declaration.State state = symbol.declaration();
      known =
          !state.modifiers().contains(Declaration.Modifier.SYNCHRONIZED)
              && (state.parent() == null || isFollowable(state.parent()))
              && (state.body() == null || isFollowable(state.body()));
      followable.put(symbol, known);
    }
    return known;
  }

  private boolean isFollowable(StateExpr state) {
    if (state instanceof StateExpr.Operand operand) {
      return isFollowable(operand.value());
    } else if (state instanceof StateExpr.Members block) {
      return block.declarations().stream().noneMatch(resolution::exposesObject);
    } else if (state instanceof StateExpr.Specialization special) {
      return isFollowable(special.base()) && isFollowable(special.members());
    }
    return StateExpr.partsOf(state).stream().allMatch(this::isFollowable);
  }

  private boolean isFollowable(Expr operand) {
    Binding binding = resolution.binding(operand);
    if (operand instanceof Expr.StateValue inner) {
      return isFollowable(inner.state());
    } else if (binding instanceof Binding.Local local) {
      StateSymbol symbol = local.variable().state();
      return symbol != null && !symbol.isTagged() && isFollowable(symbol);
    } else if (binding instanceof Binding.Global global) {
      TopLevel named = global.declaration();
      if (named instanceof TopLevel.Source source) {
        return source.declaration() instanceof Declaration.State state
            && !Routines.isLibrary(named.packageName())
            && isFollowable(states.symbol(state));
      }
      return LIBRARY_TRAITS.contains(Resolution.libraryName(binding))
          || !resolution
              .storedEffects(named.packageName(), EffectWriter.stateKey(named.name()))
              .isEmpty();
    }
    return binding instanceof Binding.JavaType;
  }

  /** The chain that a pattern tests for, if it plainly names a top-level tagged state. */
  @Nullable Dimension pattern(Expr pattern) {
    if (resolution.binding(pattern) instanceof Binding.Global global) {
      Dimension chain = states.of(global.declaration()).value().soleDimension();
      boolean isOwnTag =
          chain != null
              && (global.declaration() instanceof TopLevel.Source source
                  ? source.declaration() instanceof Declaration.State state && state.tagged()
                  : chain.leaf().id().equals(global.declaration().qualifiedName()));
      return isOwnTag ? chain : null;
    }
    return null;
  }
}
