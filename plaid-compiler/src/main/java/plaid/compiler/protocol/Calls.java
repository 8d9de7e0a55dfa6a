package plaid.compiler.protocol;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.compiler.protocol.Flow.Origin;
import plaid.compiler.resolve.StoredMember;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.Privates;

/** What the {@link Interpreter} does to objects: it makes them, changes them and calls them. */
final class Calls {
  /** Every object has these. They do nothing to it unless it defines them. */
  private static final Set<String> HARMLESS = Set.of("toString", "hashCode");

  private static final Set<String> UNIVERSAL = Set.of("equals", "asInstanceOf", "asPackage");
  private static final String NOT = Member.methodName("!", 0);

  private final ProtocolCheck program;
  private final Routines routines;
  private final Interpreter interpreter;
  private final Findings findings;

  /** What using a member comes to on one shape. */
  private enum Result {
    MISSING,
    UNTOUCHED,
    ENTERED,
    ESCAPED
  }

  Calls(ProtocolCheck program, Interpreter interpreter, Findings findings) {
    this.program = program;
    this.routines = program.routines();
    this.interpreter = interpreter;
    this.findings = findings;
  }

  Flow create(Effect.Create create, Flow flow) {
    Map<Shape, Origin> shapes = new LinkedHashMap<>();
    for (Target.Outcome outcome : create.target().outcomes(ObjectValue.EMPTY, routines)) {
      Shape shape = outcome.followable() ? program.shapes().of(outcome.value()) : null;
      if (shape == null) {
        return flow.yielding(Flow.UNKNOWN);
      }
      shapes.put(shape, findings.origin(create.span(), ""));
    }
    return interpreter.create(flow, shapes);
  }

  Flow change(Effect.Change change, int object, Flow flow) {
    Map<Shape, Origin> after = new LinkedHashMap<>();
    for (Map.Entry<Shape, Origin> old : flow.objects().getOrDefault(object, Map.of()).entrySet()) {
      Shape shape = old.getKey();
      for (Target.Outcome outcome : change.target().outcomes(shape.value(), routines)) {
        Shape next = outcome.followable() ? shape.after(outcome.value(), change.replaces()) : null;
        if (next == null) {
          return flow.forget(object);
        }
        after.putIfAbsent(
            next, next.equals(shape) ? old.getValue() : findings.origin(change.span(), ""));
      }
    }
    return after.isEmpty() ? flow.forget(object) : flow.with(object, after);
  }

  /** Uses a member. The first value is the receiver. */
  @Nullable Flow use(Effect.Use use, List<Integer> values, Flow flow) {
    int object = values.get(0);
    Map<Shape, Origin> shapes = flow.objects().get(object);
    if (shapes == null) {
      findings.pass(use);
      boolean negates = use.name().equals(NOT) && (object == Flow.TRUE || object == Flow.FALSE);
      int opposite = object == Flow.TRUE ? Flow.FALSE : Flow.TRUE;
      return flow.forget(values).yielding(negates ? opposite : Flow.UNKNOWN);
    }
    Findings.Site site = findings.open(use, use.span(), use.name(), interpreter.nextObject());
    int firstNew = interpreter.nextObject();
    Map<Shape, Origin> lacking = new LinkedHashMap<>();
    Flow after = null;
    for (Map.Entry<Shape, Origin> each : shapes.entrySet()) {
      Flow narrowed = flow.with(object, Map.of(each.getKey(), each.getValue()));
      Member member = each.getKey().member(use.name());
      Routine method = member == null ? null : routines.of(member);
      Result result = resultOf(use, each.getKey(), member);
      Flow end = null;
      if (result == Result.MISSING) {
        lacking.put(each.getKey(), each.getValue());
      } else if (result == Result.UNTOUCHED) {
        end = narrowed.forget(values.subList(1, values.size())).yielding(Flow.UNKNOWN);
      } else if (result == Result.ENTERED
          && method != null
          && interpreter.canEnter(method, values.size())) {
        end = interpreter.enter(method, values, narrowed);
      } else {
        end = narrowed.forget(values).yielding(Flow.UNKNOWN);
      }
      after = Flow.merge(after, end, firstNew);
    }
    if (!lacking.isEmpty()) {
      findings.miss(new Findings.Miss(use, object, lacking));
    }
    site.close(after != null);
    return after;
  }

  private static Result resultOf(Effect.Use use, Shape shape, @Nullable Member member) {
    String name = use.name();
    if (Privates.isKey(name)) {
      // Keys change when a trait is composed, so one that is not found proves nothing.
      return name.endsWith(Privates.OR_PUBLIC) ? Result.ESCAPED : Result.UNTOUCHED;
    } else if (member != null && member.concrete() && member.kind() == Member.Kind.METHOD) {
      return use.access() == Effect.Access.CALL ? Result.ENTERED : Result.ESCAPED;
    } else if (member != null && (member.concrete() || mayBeAssigned(member, use))) {
      return Result.UNTOUCHED;
    } else if (HARMLESS.contains(name) && use.access() == Effect.Access.CALL) {
      return Result.UNTOUCHED;
    }
    return HARMLESS.contains(name) || UNIVERSAL.contains(name) || shape.hasInterface()
        ? Result.ESCAPED
        : Result.MISSING;
  }

  private static boolean mayBeAssigned(Member member, Effect.Use use) {
    return use.access() == Effect.Access.WRITE
        || (member.kind() != Member.Kind.VAL && member.kind() != Member.Kind.METHOD);
  }

  /** Calls a top-level method. Given no object to follow, it does what it does for any caller. */
  @Nullable Flow invoke(Effect.Invoke invoke, List<Integer> values, Flow flow) {
    Routine callee = routines.of(new StoredMember(invoke.packageName(), invoke.id()));
    String name = Routines.nameOf(invoke.id());
    if (callee != null
        && values.stream().anyMatch(flow.objects()::containsKey)
        && interpreter.canEnter(callee, values.size())) {
      Findings.Site site = findings.open(invoke, invoke.span(), name, interpreter.nextObject());
      Flow after = interpreter.enter(callee, values, flow);
      site.close(after != null);
      return after;
    }
    findings.pass(invoke);
    Map<Shape, Origin> shapes = new LinkedHashMap<>();
    if (callee != null) {
      Origin origin = findings.origin(invoke.span(), name);
      program.result(callee).forEach(shape -> shapes.put(shape, origin));
    }
    return interpreter.create(flow.forget(values), shapes);
  }
}
