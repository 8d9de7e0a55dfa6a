package plaid.runtime.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.description.PackageDescription.StateSummary;
import plaid.runtime.internal.model.Dimension;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.Part;
import plaid.runtime.internal.model.Tag;
import plaid.runtime.internal.value.Code;

/**
 * A call of a synchronised object. The method is looked up once the lock is held, and its state has
 * it.
 */
final class MonitorCall extends Code {
  final String name;

  /**
   * Whether some case of the synchronised state declares the name, so that it is worth waiting for.
   */
  private final boolean mayCome;

  /** The synchronised states of the objects that this call is for. */
  private final List<Tag> locks;

  private MonitorCall(Shape shape, String name, boolean mayCome) {
    this.locks = shape.value().tags().stream().filter(Tag::isSynchronized).toList();
    this.name = name;
    this.mayCome = mayCome;
  }

  /** The call for objects of a shape; null if they neither have the name nor can come to. */
  static @Nullable MonitorCall of(Shape shape, String name) {
    MonitorCall known = shape.monitorCalls().get(name);
    if (known != null) {
      return known;
    }
    boolean mayCome = isDeclaredByACase(shape, name);
    if (!mayCome && !shape.hasConcrete(name)) {
      return null;
    }
    MonitorCall call = new MonitorCall(shape, name, mayCome);
    shape.monitorCalls().put(name, call);
    return call;
  }

  private static boolean isDeclaredByACase(Shape shape, String name) {
    Set<String> roots = new HashSet<>();
    addRoots(shape.value(), false, roots);
    Map<String, StateSummary> states = new HashMap<>();
    Directions.statesAround(shape).forEach(state -> states.putIfAbsent(state.id(), state));
    for (StateSummary state : states.values()) {
      StateSummary above = state.members().contains(name) ? state : null;
      for (int steps = 0;
          above != null && steps < states.size();
          steps++, above = states.get(above.parent())) {
        if (roots.contains(above.id())) {
          return true;
        }
      }
    }
    return false;
  }

  /** The synchronised states, and the dimensions nested in them. */
  private static void addRoots(ObjectValue value, boolean within, Set<String> roots) {
    for (Part part : value.parts()) {
      boolean inside = within;
      for (Dimension.Level level :
          part instanceof Dimension dimension ? dimension.chain() : List.<Dimension.Level>of()) {
        inside |= level.tag().isSynchronized();
        if (inside) {
          roots.add(level.tag().id());
        }
        addRoots(level.body(), inside, roots);
      }
    }
  }

  /** Whether the call can be made now, or else never will be, and should fail. */
  boolean isReady(Instance object) {
    Shape shape = object.shape;
    if (!mayCome || !shape.isSynchronized || shape.hasConcrete(name)) {
      return true;
    }
    for (Tag lock : locks) {
      if (shape.has(lock)) {
        return false;
      }
    }
    // The object has become another kind of monitor while this call waited.
    return of(shape, name) == null;
  }

  @Override
  public int arity() {
    return ANY_ARITY;
  }

  @Override
  public String signature() {
    return name + "()";
  }

  @Override
  protected Object adapt(Object self, Object[] arguments) {
    Instance object = (Instance) self;
    Monitor monitor = Monitor.of(object);
    if (monitor == null) {
      return Members.method(object, name).apply(object, arguments);
    }
    boolean fromOutside = !monitor.isHeld();
    monitor.enter(object, this);
    try {
      Member member =
          fromOutside && object.shape.isSynchronized ? object.shape.visible(name) : null;
      if (member != null && member.isField()) {
        throw GuardedFields.refusal(name);
      }
      return Members.ownMethod(object, name).apply(object, arguments);
    } finally {
      monitor.exit(object);
    }
  }
}
