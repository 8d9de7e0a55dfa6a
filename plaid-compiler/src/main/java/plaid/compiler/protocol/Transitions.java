package plaid.compiler.protocol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import plaid.compiler.resolve.KnownState;
import plaid.compiler.resolve.Resolution;
import plaid.compiler.resolve.StateCodec;
import plaid.compiler.resolve.StoredMember;
import plaid.runtime.CompositionException;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Lookup;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.StateUpdate;

/**
 * What methods do to {@code this}. Charts, package descriptions and the advice in warnings all ask
 * here, and it reads the same {@link Effect}s that {@link ProtocolCheck} runs.
 */
public final class Transitions {
  private static final int MOST_CONTEXTS = 16;

  private final Routines routines;

  /**
   * One state change that a method may make.
   *
   * @param state what follows the arrow, as far as it is known; empty if none of it is
   * @param replaces whether the arrow is {@code <<-}
   * @param computed whether some or all of the state is known only at run time
   * @param text how the part that is computed was written; empty if there is none
   */
  public record Move(ObjectValue state, boolean replaces, boolean computed, String text) {
    /** What an object becomes, or null if it cannot make this move. */
    public @Nullable ObjectValue applyTo(ObjectValue object) {
      try {
        return replaces ? state : StateUpdate.update(object, state);
      } catch (CompositionException e) {
        return null;
      }
    }
  }

  /** Analyses a program. Make one and keep it, since this reads every method. */
  public Transitions(Resolution resolution) {
    this.routines = new Routines(resolution);
  }

  /**
   * The changes that a method may make to its receiver, itself or through the receiver's other
   * methods, in the order of the source. A field or an abstract method makes none.
   *
   * @param context the receiver, which supplies its state members and its other methods
   */
  public List<Move> of(ObjectValue context, Member method) {
    Search search = new Search(context);
    search.enter(routines.of(method));
    return List.copyOf(search.moves);
  }

  /** The effects of a package's code, as the entries of its description. */
  public SortedMap<String, String> summaries(String packageName) {
    return EffectWriter.write(routines, packageName);
  }

  /** A declared state as the words of a description, with its members tied to their summaries. */
  public List<String> describe(KnownState state) {
    return StateCodec.write(
        state,
        member -> {
          StoredMember reference = routines.reference(member);
          return reference == null || Routines.isLibrary(reference.packageName())
              ? null
              : reference;
        });
  }

  Routines routines() {
    return routines;
  }

  /**
   * One query. An own call is looked up in every state that the object may have reached by then.
   */
  private final class Search {
    private final List<ObjectValue> contexts = new ArrayList<>();
    private final List<Move> moves = new ArrayList<>();
    private final Set<Routine> entered = Collections.newSetFromMap(new IdentityHashMap<>());

    Search(ObjectValue context) {
      contexts.add(context);
    }

    void enter(@Nullable Routine routine) {
      if (routine != null && !routine.parameters().isEmpty() && entered.add(routine)) {
        visit(routine.body(), new Effect.Read(routine.parameters().get(0)));
      }
    }

    private void visit(Effect effect, Effect.Read self) {
      effect.parts().forEach(part -> visit(part, self));
      if (effect instanceof Effect.Change change && self.equals(change.object())) {
        move(change);
      } else if (effect instanceof Effect.Use use
          && use.access() == Effect.Access.CALL
          && self.equals(use.receiver())) {
        for (ObjectValue context : List.copyOf(contexts)) {
          Located callee = Lookup.lookup(use.name(), context);
          enter(callee == null ? null : routines.of(callee.member()));
        }
      }
    }

    private void move(Effect.Change change) {
      ObjectValue latest = contexts.get(contexts.size() - 1);
      for (Target.Outcome outcome : change.target().outcomes(contexts.get(0), routines)) {
        String text = outcome.computed();
        Move move = new Move(outcome.value(), change.replaces(), !text.isEmpty(), text);
        moves.add(move);
        ObjectValue next = contexts.size() < MOST_CONTEXTS ? move.applyTo(latest) : null;
        if (next != null) {
          contexts.add(next);
        }
      }
    }
  }
}
