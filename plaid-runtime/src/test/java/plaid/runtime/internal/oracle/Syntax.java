package plaid.runtime.internal.oracle;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;

/**
 * The little language that the model and the runtime both run. It prints much as Plaid, so that a
 * failure can be read.
 */
final class Syntax {
  /** The variable that stands for another state or object each time that a statement runs. */
  static final String ARGUMENT = "it";

  private Syntax() {}

  /** An expression in a state position. */
  sealed interface Expr {}

  record Named(String name) implements Expr {
    @Override
    public String toString() {
      return name;
    }
  }

  record Block(List<Member> members) implements Expr {
    @Override
    public String toString() {
      return braces(members);
    }
  }

  record With(List<Expr> parts) implements Expr {
    @Override
    public String toString() {
      return parts.stream().map(Expr::toString).collect(joining(" with ", "(", ")"));
    }
  }

  record Specialized(Expr base, List<Operation> operations) implements Expr {
    @Override
    public String toString() {
      return base + " " + braces(operations);
    }
  }

  enum Kind {
    VAL,
    VAR,
    /** A field that is written with neither keyword. */
    FIELD,
    METHOD
  }

  enum Definition {
    ABSTRACT,
    CONSTANT,
    /** A field's initialiser with an effect, or a method that captures a variable. */
    COMPUTED,
    /** A field's initialiser with an effect, which throws now and then. */
    RISKY
  }

  /** Every value is made from the {@code id}, so a value shows which member it came from. */
  record Member(String name, Kind kind, boolean override, Definition definition, int id) {
    @Override
    public String toString() {
      String text = kind + " " + name + " = " + definition + id;
      return (override ? "override " : "") + text.toLowerCase(Locale.ROOT);
    }
  }

  sealed interface Operation {}

  /** Sets a member, in the state {@code aim} unless that is null. */
  record Put(String aim, Member member) implements Operation {
    @Override
    public String toString() {
      return (aim == null ? "" : "in " + aim + " ") + member;
    }
  }

  record Remove(String name) implements Operation {
    @Override
    public String toString() {
      return "remove " + name;
    }
  }

  record Rename(String from, String to) implements Operation {
    @Override
    public String toString() {
      return "rename " + from + " as " + to;
    }
  }

  /** A root state and a stateval have a null parent. */
  record Declaration(String name, boolean tagged, Expr parent, Expr body) {
    @Override
    public String toString() {
      String head = (tagged ? "state " : "stateval ") + name;
      return head + (parent == null ? "" : " case of " + parent) + " = " + body;
    }
  }

  enum Action {
    NEW,
    UPDATE,
    REPLACE
  }

  /** One place in the source, which runs many times on different objects. */
  sealed interface Statement {}

  /** The compiler runs a site's own initialisers in line when it can, so both ways are tried. */
  record Change(Action action, Expr state, boolean inLine) implements Statement {}

  /** Evaluates a state expression into a variable, for later use. */
  record Hold(String variable, Expr state) implements Statement {}

  record Freeze(String variable) implements Statement {}

  record Assign(String field) implements Statement {}

  /** Runs the local declarations again, which gives them fresh tags. */
  record Redeclare() implements Statement {}

  private static String braces(List<?> items) {
    return items.stream().map(item -> item + "; ").collect(joining("", "{ ", "}"));
  }
}
