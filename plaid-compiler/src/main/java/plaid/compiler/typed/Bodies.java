package plaid.compiler.typed;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.compiler.resolve.Variable;
import plaid.compiler.source.Span;
import plaid.compiler.syntax.Declaration;
import plaid.compiler.syntax.Expr;
import plaid.compiler.syntax.Signature;

/** Checks a method or a function against its own signature. */
final class Bodies {
  private Bodies() {}

  /** Checks a state's method, which may be written in the code of the outer flow. */
  static void method(Program program, Slot slot, @Nullable Flow outer) {
    Declaration.Method method = (Declaration.Method) slot.declaration;
    if (!isCovered(program, method.signature(), true)) {
      return;
    }
    Ty.Fn type = (Ty.Fn) program.annotations.of(slot);
    Ty.Passing receiver = program.annotations.receiver(slot);
    if (Annotations.UNIVERSAL.containsKey(slot.name())) {
      for (Signature.Parameter parameter : method.signature().parameters()) {
        if (parameter.change() != null) {
          program.problems.error(
              parameter.name().span(),
              slot.name() + " can be given any value, whatever its parameter's type says",
              "leave out the annotation, and narrow the parameter with match");
          return;
        }
      }
    }
    if (method.body() == null) {
      return;
    }
    Flow flow = new Flow(program, outer, slot);
    Variable self = program.resolution.receiver(method);
    Ty start = receiver.before();
    flow.declare(
        self, start instanceof Ty.Ref ref ? ref.with(slot.company.with(ref.view())) : start);
    Map<Variable, Ty.Passing> lent = new LinkedHashMap<>(Map.of(self, receiver));
    check(
        program,
        flow,
        method.signature(),
        type,
        method.body(),
        lent,
        Wording.nameOf(slot),
        slot.span());
  }

  static void topLevel(Program program, Declaration.Method method) {
    if (isCovered(program, method.signature(), false)) {
      check(
          program,
          new Flow(program, null, null),
          method.signature(),
          program.annotations.function(method.signature()),
          Objects.requireNonNull(method.body()),
          new LinkedHashMap<>(),
          method.name().text() + "()",
          method.name().span());
    }
  }

  static Ty function(Program program, Expr.Fn fn, Flow outer) {
    if (!isCovered(program, fn.signature(), false)) {
      return Ty.Special.BROKEN;
    }
    Ty.Fn type = program.annotations.function(fn.signature());
    Flow flow = new Flow(program, outer, null);
    Ty result =
        check(
            program, flow, fn.signature(), type, fn.body(), new LinkedHashMap<>(), null, fn.span());
    return new Ty.Fn(flow.isOnce(), type.parameters(), result);
  }

  static Ty block(Program program, Expr.Block block, Flow outer) {
    Flow flow = new Flow(program, outer, null);
    Ty result = flow.handover.take(new Expressions(program, flow).evaluate(block), "the result");
    return new Ty.Fn(flow.isOnce(), null, result);
  }

  private static boolean isCovered(Program program, Signature signature, boolean hasReceiver) {
    int before = program.problems.count();
    for (Signature.TypeParameter parameter : signature.typeParameters()) {
      program.problems.notCovered(
          parameter.name().span(), "type parameters", "name a state, or use dyn");
    }
    for (Signature.Parameter entry : signature.environment()) {
      if (!hasReceiver || !entry.name().text().equals("this")) {
        program.problems.notCovered(
            entry.name().span(),
            "anything in [...] but a state's this",
            "pass it as a parameter, or leave it out: a function's captures are inferred");
      }
    }
    return program.problems.count() == before;
  }

  /** Returns the result's type, which is inferred for a function: the body that has no name. */
  private static Ty check(
      Program program,
      Flow flow,
      Signature signature,
      Ty.Fn type,
      Expr body,
      Map<Variable, Ty.Passing> lent,
      @Nullable String name,
      Span span) {
    Set<Variable> receivers = Set.copyOf(lent.keySet());
    for (int i = 0; i < signature.parameters().size(); i++) {
      Variable parameter = program.resolution.variable(signature.parameters().get(i).name());
      Ty.Passing passing = Objects.requireNonNull(type.parameters()).get(i);
      flow.declare(parameter, passing.before());
      lent.put(parameter, passing);
    }
    lent.values().removeIf(passing -> passing.after() instanceof Ty.Gone);
    lent.forEach(
        (variable, passing) -> {
          if (passing.before().isLinear()) {
            flow.promises.put(variable, passing);
          }
        });

    String title = name == null ? "the function" : name;
    boolean infers = name == null && signature.result() == null;
    Ty result = type.result();
    Operand value =
        new Expressions(program, flow).evaluate(body, infers || result != Ty.Special.VOID);
    if (!infers) {
      flow.handover.give(value, result, "the result of " + title);
    } else if (value.place() == null
        || !flow.promises.containsKey(value.place().root())
        || !value.type().isLinear()) {
      result = flow.handover.take(value, "the result");
    }
    if (flow.isReached()) {
      lent.forEach(
          (variable, passing) -> {
            String subject = receivers.contains(variable) ? "this" : variable.name().text();
            checkPromise(
                program,
                flow,
                variable,
                passing.after(),
                title + " promises to leave " + subject,
                span);
          });
    }
    return result;
  }

  private static void checkPromise(
      Program program, Flow flow, Variable variable, Ty promised, String promise, Span span) {
    Place place = Place.of(variable);
    Ty end = flow.typeOf(place);
    if (program.subtyping.fits(end, promised)) {
      flow.handover.pack(new Operand(end, span, place, 0));
    } else {
      program.problems.error(
          span,
          promise
              + " "
              + program.wording.of(promised)
              + ", but at its end "
              + flow.handover.describe(end),
          "leave it as promised on every path, or say what becomes of it with >>");
    }
  }
}
