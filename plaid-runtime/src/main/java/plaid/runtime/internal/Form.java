package plaid.runtime.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.Tag;

/**
 * A state expression at one place in the source, with a cache of what it has come to.
 *
 * <p>The same operand templates always give the same template, so composing is done once, and a
 * later evaluation only gathers values. When the operands are top-level states and there is no
 * other input, even that is done once.
 */
public final class Form {
  private static final int MOST_RESULTS = 32;
  private static final Object[] NO_INPUTS = {};

  private final Term term;
  private final Lifetime lifetime;
  private final Composer.@Nullable Result[] results = new Composer.Result[MOST_RESULTS];
  private int nextResult;
  private @Nullable Constant constant;

  /** The state that the form always is while its first inputs are these. */
  private record Constant(
      @Nullable Object first, @Nullable Object second, State state, Proto proto) {}

  Form(Term term, Lifetime lifetime) {
    this.term = term;
    this.lifetime = lifetime;
  }

  public static Form of(CompiledFile file, Term term) {
    return new Form(term, Lifetime.of(file));
  }

  public Proto proto() {
    Constant known = constant;
    return known != null ? known.proto : proto(NO_INPUTS);
  }

  public Proto proto(Object input) {
    Constant known = constant;
    return known != null && known.first == input ? known.proto : proto(new Object[] {input});
  }

  public Proto proto(Object first, Object second) {
    Constant known = constant;
    return known != null && known.first == first && known.second == second
        ? known.proto
        : proto(new Object[] {first, second});
  }

  public Proto proto(Object[] inputs) {
    Composer.Result result = find(inputs);
    Proto proto = new Proto(result.template(), gather(result, inputs));
    if (isConstant(inputs)) {
      constant =
          new Constant(
              inputs.length > 0 ? inputs[0] : null,
              inputs.length > 1 ? inputs[1] : null,
              new State(proto),
              proto);
    }
    return proto;
  }

  /** The form as a value: a first-class state, or if it composes modules, a module. */
  @SuppressWarnings("ReferenceEquality") // Only the very same proto has that state.
  public Object state(Proto proto) {
    if (proto.template().isModule) {
      return proto.beginCreate().create(null, null, null, null);
    }
    Constant known = constant;
    return known != null && known.proto == proto ? known.state : new State(proto);
  }

  private static boolean isConstant(Object[] inputs) {
    for (Object input : inputs) {
      if (!(input instanceof Class || (input instanceof State state && state.isTopLevel()))) {
        return false;
      }
    }
    return inputs.length <= 2;
  }

  private Composer.Result find(Object[] inputs) {
    // A declaration is evaluated once for each tag, so there is nothing to reuse.
    if (term instanceof Term.Declaration) {
      return Composer.compose(term, inputs, lifetime);
    }
    for (Composer.Result result : results) {
      if (result == null) {
        break;
      } else if (matches(result.keys(), inputs)) {
        return result;
      }
    }
    Composer.Result result = Composer.compose(term, inputs, lifetime);
    synchronized (this) {
      results[nextResult] = result;
      nextResult = (nextResult + 1) % MOST_RESULTS;
    }
    return result;
  }

  private static boolean matches(List<@Nullable Object> keys, Object[] inputs) {
    for (int i = 0; i < inputs.length; i++) {
      Object key = keys.get(i);
      if (key != null
          && key
              != (key instanceof Tag ? Composer.aim(inputs[i]) : Proto.of(inputs[i]).template())) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Object[] gather(Composer.Result result, Object[] inputs) {
    Object[] values = new Object[result.template().steps.size()];
    int count = 0;
    for (Composer.Origin origin : result.origins()) {
      if (origin.spread()) {
        @Nullable Object[] more = Proto.of(inputs[origin.input()]).values();
        System.arraycopy(more, 0, values, count, more.length);
        count += more.length;
      } else {
        values[count++] =
            origin.input() == Member.NONE ? origin.constant() : inputs[origin.input()];
      }
    }
    return values;
  }
}
