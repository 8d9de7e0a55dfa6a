package plaid.compiler.typed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.compiler.resolve.Variable;
import plaid.compiler.source.Span;

/**
 * Who holds what, at one point of one method or function.
 *
 * <p>Each variable has a present type. So has a unique field of a unique object, which may be out
 * of its declared type while nothing else can see the object. It must be back before the object is
 * used as a whole.
 */
final class Flow {
  /** The type that a place has now, and the one that a field must return to. */
  record Holding(Ty now, Ty declared) {}

  /** A point of the method. One that cannot be reached adds nothing to a join. */
  record Point(Map<Place, Holding> holdings, boolean reached) {}

  /** The variables that always have their declared type, and so may be assigned by closures. */
  final Set<Variable> steady = new HashSet<>();

  /** The binders of cases, each of which is another name for its subject. */
  final Map<Variable, Variable> aliases = new HashMap<>();

  /** The parameters that the caller gets back, with what was promised of them. */
  final Map<Variable, Ty.Passing> promises = new HashMap<>();

  final Map<Variable, Ty> annotated = new HashMap<>();
  final Set<Variable> captured = new HashSet<>();

  /** Each use of a variable's unique value, in order, for {@code try} to look back on. */
  final List<Variable> uses = new ArrayList<>();

  final Handover handover;

  private final Program program;
  private final @Nullable Flow outer;
  private final @Nullable Slot method;
  private final Map<Variable, Integer> assignments = new HashMap<>();
  private final Map<Variable, Integer> loans = new HashMap<>();
  private final Map<Place, Holding> captures = new HashMap<>();
  private Map<Place, Holding> holdings = new LinkedHashMap<>();
  private boolean reached = true;
  private boolean once;

  /** Starts a body, which is a state's method if one is given. */
  Flow(Program program, @Nullable Flow outer, @Nullable Slot method) {
    this.program = program;
    this.outer = outer;
    this.method = method;
    this.handover = new Handover(program, this, method);
  }

  /** Whether the body has taken something unique from the code around it. */
  boolean isOnce() {
    return once;
  }

  Point point() {
    return new Point(new LinkedHashMap<>(holdings), reached);
  }

  void goTo(Point point) {
    holdings = new LinkedHashMap<>(point.holdings());
    reached = point.reached();
  }

  void stop() {
    reached = false;
  }

  boolean isReached() {
    return reached;
  }

  /** Merges another way of getting here. */
  void join(Point other) {
    if (!reached) {
      goTo(other);
    } else if (other.reached()) {
      Set<Place> places = new LinkedHashSet<>(holdings.keySet());
      places.addAll(other.holdings().keySet());
      for (Place place : places) {
        Holding a = holding(place);
        Holding b = other.holdings().getOrDefault(place, captures.get(place));
        Ty declared = Objects.requireNonNull(a == null ? b : a).declared();
        if ((a == null || b == null) && place.fields().isEmpty()) {
          holdings.remove(place);
        } else {
          Ty now =
              program.subtyping.join(
                  a == null ? declared : a.now(), b == null ? declared : b.now());
          holdings.put(place, new Holding(now, declared));
        }
      }
      List.copyOf(holdings.keySet()).forEach(this::settle);
    }
  }

  /** An object that one path shared, and another left with a field out of type, is of no use. */
  private void settle(Place field) {
    Holding holding = holdings.get(field);
    if (holding == null || field.fields().isEmpty()) {
      return;
    }
    Place owner = field.owner();
    Ty type = typeOf(owner);
    if (!type.isLinear()) {
      forgetFields(owner);
      if (type instanceof Ty.Ref) {
        set(
            owner,
            new Ty.Gone("is shared on one path, while on another its unique fields are in use"));
      }
    }
  }

  void declare(Variable variable, Ty type) {
    forgetFields(Place.of(variable));
    holdings.put(Place.of(variable), new Holding(type, type));
    if (variable.isAssigned() && !type.isLinear()) {
      steady.add(variable);
    } else {
      steady.remove(variable);
    }
  }

  private @Nullable Holding holding(Place place) {
    return holdings.getOrDefault(place, captures.get(place));
  }

  Ty typeOf(Place place) {
    Holding holding = holding(place);
    return holding == null ? Ty.Special.BROKEN : holding.now();
  }

  void set(Place place, Ty type) {
    Holding old = holding(place);
    holdings.put(place, new Holding(type, old == null ? type : old.declared()));
    if (!type.isLinear()) {
      forgetFields(place);
    }
  }

  void overwrite(Place place, Ty type) {
    forgetFields(place);
    set(place, type);
    (place.fields().isEmpty() ? assignments : loans).merge(place.root(), 1, Integer::sum);
    uses.add(place.root());
  }

  void forgetFields(Place owner) {
    holdings.keySet().removeIf(place -> owner.holds(place) && !owner.equals(place));
  }

  /** Stops following a field that has been dropped or set anew. */
  void forget(Place field) {
    holdings.keySet().removeIf(field::holds);
  }

  List<String> followedFields(Place owner) {
    int depth = owner.fields().size();
    return holdings.keySet().stream()
        .filter(place -> owner.holds(place) && place.fields().size() == depth + 1)
        .map(place -> place.fields().get(depth))
        .toList();
  }

  /** The place of a variable, which is captured if it belongs to the code around. */
  Place locate(Variable named, Span span) {
    Variable variable = aliases.getOrDefault(named, named);
    Place place = Place.of(variable);
    if (holding(place) == null) {
      Ty type = capture(variable, span);
      captures.put(place, new Holding(type, type));
    }
    return place;
  }

  private Ty capture(Variable variable, Span span) {
    if (outer == null) {
      return Ty.Special.BROKEN;
    }
    Operand value = outer.read(outer.locate(variable, span), span);
    outer.captured.add(variable);
    if (outer.steady.contains(variable)) {
      steady.add(variable);
    } else if (value.type().isUnchecked()) {
      return value.type();
    } else if (variable.isAssigned() || (method != null && value.type().isLinear())) {
      return program.problems.error(
          span,
          variable.name().text()
              + " is "
              + program.wording.of(value.type())
              + (method == null ? " and is assigned, so a function" : ", so a method")
              + " cannot capture it",
          "declare it shared or immutable, or hand it over as a parameter or a field");
    }
    once |= value.type().isLinear();
    return outer.handover.take(value, "a function");
  }

  Operand read(Place place, Span span) {
    Ty type = typeOf(place);
    if (type instanceof Ty.Gone gone) {
      Operand operand = new Operand(type, span);
      set(place, Ty.Special.BROKEN);
      return new Operand(
          program.problems.error(
              span,
              operand.title() + " cannot be used here: it " + gone.why(),
              "a unique object or a callonce function has one holder at a time, and is used up once"),
          span);
    }
    return new Operand(type, span, place, stamp(place));
  }

  Operand readField(Place field, Ty declared, Span span) {
    holdings.putIfAbsent(field, new Holding(declared, declared));
    return read(field, span);
  }

  private int stamp(Place place) {
    return assignments.getOrDefault(place.root(), 0)
        + (place.fields().isEmpty() ? 0 : loans.getOrDefault(place.root(), 0));
  }

  /** Reads an operand again, after the operands that follow it have been evaluated. */
  Operand refresh(Operand operand) {
    Place place = operand.place();
    if (place == null || !operand.type().isLinear()) {
      return operand;
    } else if (stamp(place) != operand.stamp() || holding(place) == null) {
      return new Operand(
          program.problems.error(
              operand.span(),
              operand.title() + " may be replaced while the rest of this expression is evaluated",
              "work out the other values first, in locals"),
          operand.span());
    }
    return read(place, operand.span());
  }

  /** The followed fields of an object, at any depth. */
  Map<Place, Holding> fieldsOf(Place owner) {
    Map<Place, Holding> fields = new LinkedHashMap<>(holdings);
    fields.keySet().removeIf(place -> !owner.holds(place) || owner.equals(place));
    return fields;
  }

  /** Notes that other code sees an object, and may replace its fields. */
  void lend(Place place) {
    forgetFields(place);
    loans.merge(place.root(), 1, Integer::sum);
    uses.add(place.root());
  }
}
