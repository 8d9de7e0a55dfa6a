package plaid.runtime.internal.oracle;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import plaid.runtime.internal.oracle.Syntax.Action;
import plaid.runtime.internal.oracle.Syntax.Assign;
import plaid.runtime.internal.oracle.Syntax.Block;
import plaid.runtime.internal.oracle.Syntax.Change;
import plaid.runtime.internal.oracle.Syntax.Declaration;
import plaid.runtime.internal.oracle.Syntax.Definition;
import plaid.runtime.internal.oracle.Syntax.Expr;
import plaid.runtime.internal.oracle.Syntax.Freeze;
import plaid.runtime.internal.oracle.Syntax.Hold;
import plaid.runtime.internal.oracle.Syntax.Kind;
import plaid.runtime.internal.oracle.Syntax.Member;
import plaid.runtime.internal.oracle.Syntax.Named;
import plaid.runtime.internal.oracle.Syntax.Operation;
import plaid.runtime.internal.oracle.Syntax.Put;
import plaid.runtime.internal.oracle.Syntax.Redeclare;
import plaid.runtime.internal.oracle.Syntax.Remove;
import plaid.runtime.internal.oracle.Syntax.Rename;
import plaid.runtime.internal.oracle.Syntax.Specialized;
import plaid.runtime.internal.oracle.Syntax.Statement;
import plaid.runtime.internal.oracle.Syntax.With;

/**
 * Makes random programs. Uniform choices would have nearly every change refused, so each hierarchy
 * favours a few names of its own, and a specialisation favours what its base is likely to have.
 */
final class ProgramGenerator {
  private static final List<String> ROOTS = List.of("A", "B", "C", "D");
  private static final int NAMES_PER_ROOT = 3;

  /** Many states declare this as an abstract var, as traits declare a field that they need. */
  private static final String REQUIRED = "n";

  private final Random random;
  private final Map<String, Contents> declared = new LinkedHashMap<>();
  private final List<String> tagged = new ArrayList<>();
  private int nextId;

  /** The largest hierarchy. Statements favour it, so that objects often move between its cases. */
  private List<String> busiest = List.of();

  /** Roughly the names and the states that an expression has. */
  private record Contents(List<String> names, List<String> states) {}

  private ProgramGenerator(Random random) {
    this.random = random;
  }

  static Program generate(Random random) {
    return new ProgramGenerator(random).program();
  }

  private Program program() {
    List<Declaration> all = new ArrayList<>();
    for (int i = 0; i < ROOTS.size(); i++) {
      List<String> names = Program.NAMES.subList(i * NAMES_PER_ROOT, (i + 1) * NAMES_PER_ROOT);
      hierarchy(ROOTS.get(i), names, all);
      if (chance(50)) {
        all.add(declare(new Declaration("Val" + i, false, null, composition(this::anyDeclared))));
      }
    }
    int split = all.size() - random.nextInt(7);
    return new Program(
        all.subList(0, split), all.subList(split, all.size()), several(14, 22, this::statement));
  }

  private void hierarchy(String root, List<String> names, List<Declaration> all) {
    List<String> nestable = List.copyOf(declared.keySet());
    List<String> family = new ArrayList<>();
    int cases = 1 + random.nextInt(4);
    for (int i = 0; i <= cases; i++) {
      Expr parent = i == 0 ? null : perhapsSpecialized(new Named(pick(family)), 25);
      List<Expr> body = new ArrayList<>();
      while (!nestable.isEmpty() && body.size() < 2 && chance(22)) {
        body.add(perhapsSpecialized(new Named(pick(nestable)), 30));
      }
      body.add(random.nextInt(body.size() + 1), block(names, 4, 15));
      String name = i == 0 ? root : root + i;
      all.add(declare(new Declaration(name, true, parent, with(body))));
      family.add(name);
    }
    if (family.size() >= busiest.size()) {
      busiest = family;
    }
  }

  private Declaration declare(Declaration declaration) {
    Contents contents = new Contents(new ArrayList<>(), new ArrayList<>());
    collect(declaration.parent(), contents);
    collect(declaration.body(), contents);
    if (declaration.tagged()) {
      contents.states().add(declaration.name());
      tagged.add(declaration.name());
    }
    declared.put(declaration.name(), contents);
    return declaration;
  }

  private void collect(Expr state, Contents contents) {
    if (state instanceof Named named && declared.containsKey(named.name())) {
      contents.names().addAll(declared.get(named.name()).names());
      contents.states().addAll(declared.get(named.name()).states());
    } else if (state instanceof Block block) {
      block.members().forEach(member -> contents.names().add(member.name()));
    } else if (state instanceof With with) {
      with.parts().forEach(part -> collect(part, contents));
    } else if (state instanceof Specialized specialized) {
      collect(specialized.base(), contents);
    }
  }

  private Statement statement() {
    int roll = random.nextInt(100);
    if (roll < 68) {
      Action action = roll < 10 ? Action.NEW : roll < 16 ? Action.REPLACE : Action.UPDATE;
      return new Change(action, composition(this::anyOperand), chance(70));
    } else if (roll < 74) {
      return new Hold(pick(Program.HELD), composition(this::anyOperand));
    } else if (roll < 80) {
      return new Freeze(pick(Program.HELD));
    }
    return roll < 97 ? new Assign(mostly(List.of(REQUIRED), Program.NAMES, 25)) : new Redeclare();
  }

  private String anyDeclared() {
    return pick(List.copyOf(declared.keySet()));
  }

  private String anyOperand() {
    if (chance(35)) {
      return pick(busiest);
    }
    return chance(40) ? Syntax.ARGUMENT : chance(10) ? pick(Program.HELD) : anyDeclared();
  }

  private Expr composition(Supplier<String> operand) {
    Supplier<Expr> part =
        () ->
            chance(15)
                ? block(Program.NAMES, chance(20) ? 8 : 2, 50)
                : perhapsSpecialized(new Named(operand.get()), 45);
    return perhapsSpecialized(with(several(1, chance(40) ? 3 : 1, part)), 10);
  }

  private static Expr with(List<Expr> parts) {
    return parts.size() == 1 ? parts.get(0) : new With(parts);
  }

  private Expr perhapsSpecialized(Expr base, int percent) {
    if (!chance(percent)) {
      return base;
    }
    Contents contents = new Contents(new ArrayList<>(), new ArrayList<>());
    collect(base, contents);
    return new Specialized(base, several(1, chance(15) ? 7 : 2, () -> operation(contents)));
  }

  private Operation operation(Contents base) {
    int roll = random.nextInt(100);
    String name = mostly(base.names(), Program.NAMES, roll < 16 ? 95 : 75);
    if (roll < 16 && (!base.names().isEmpty() || chance(30))) {
      return roll < 8 ? new Remove(name) : new Rename(name, pick(Program.NAMES));
    }
    boolean aimed = chance(base.states().isEmpty() ? 5 : 20);
    Kind kind = chance(50) ? Kind.FIELD : anyKind();
    return new Put(aimed ? mostly(base.states(), tagged, 95) : null, member(name, kind, 10));
  }

  private Block block(List<String> favoured, int most, int percentOverride) {
    List<String> names = several(0, most, () -> mostly(favoured, Program.NAMES, 88));
    List<Member> members = new ArrayList<>();
    names.stream()
        .distinct()
        .forEach(name -> members.add(member(name, anyKind(), percentOverride)));
    if (!names.contains(REQUIRED) && chance(25)) {
      members.add(new Member(REQUIRED, Kind.VAR, false, Definition.ABSTRACT, nextId++));
    }
    return new Block(members);
  }

  private Kind anyKind() {
    return pick(List.of(Kind.VAL, Kind.VAR, Kind.VAR, Kind.METHOD));
  }

  private Member member(String name, Kind kind, int percentOverride) {
    int roll = random.nextInt(100);
    Definition definition;
    if (roll < 15 && kind != Kind.FIELD) {
      definition = Definition.ABSTRACT;
    } else if (roll < 55) {
      definition = Definition.CONSTANT;
    } else {
      definition = roll < 95 || kind == Kind.METHOD ? Definition.COMPUTED : Definition.RISKY;
    }
    return new Member(name, kind, chance(percentOverride), definition, nextId++);
  }

  private <T> List<T> several(int least, int most, Supplier<T> element) {
    return Stream.generate(element).limit(random.nextInt(least, most + 1)).toList();
  }

  private String mostly(List<String> favoured, List<String> others, int percent) {
    return pick(!favoured.isEmpty() && chance(percent) ? favoured : others);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }
}
