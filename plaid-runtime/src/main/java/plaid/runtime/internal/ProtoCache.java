package plaid.runtime.internal;

import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A state expression whose operands are all top-level states, and which so comes to a constant. */
public final class ProtoCache extends InlineCache {
  private static final MethodHandle LEARNING = Handles.of(ProtoCache.class, "learning");

  private final @Nullable Form form;
  private final Global[] operands;

  /**
   * Makes a cold cache.
   *
   * @param form null if the expression is just its one operand
   */
  public ProtoCache(CompiledFile file, @Nullable Form form, Global... operands) {
    super(file, LEARNING);
    this.form = form;
    this.operands = operands.clone();
  }

  public Proto get() {
    try {
      return (Proto) getTarget().invokeExact(this);
    } catch (Throwable thrown) {
      throw rethrow(thrown);
    }
  }

  static Proto learning(ProtoCache cache) {
    Proto proto = cache.evaluate();
    cache.observe(proto, proto);
    return proto;
  }

  Proto evaluate() {
    Object[] inputs = new Object[operands.length];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = operands[i].get();
    }
    return form == null ? Proto.of(inputs[0]) : form.proto(inputs);
  }

  /** A name that a module links, or that another package has since made a field, is not fixed. */
  @Override
  MethodHandle general() {
    return Arrays.stream(operands).allMatch(operand -> operand.value instanceof State)
        ? Handles.constant(Proto.class, evaluate(), 0)
        : Handles.of(ProtoCache.class, "evaluate").bindTo(this);
  }
}
