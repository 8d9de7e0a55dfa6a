package plaid.runtime.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.model.Member;

/**
 * One declaration between the braces of a {@link Form}. Generated code builds it by chained calls.
 */
public final class Entry {
  /** Where the member's value comes from, or which operation the entry is. */
  enum Source {
    ABSTRACT,
    /** A method whose code is the same for every object. */
    CODE,
    CONSTANT,
    /** An input of the form. */
    VALUE,
    /** An input of the form, which is an initialiser. */
    COMPUTED,
    /** The same, if it makes no use of its {@link Fields}. */
    INDEPENDENT,
    /** The same, for a nested state: it never waits, since its right-hand side is lazy. */
    NESTED_STATE,
    SUPPLIED,
    REMOVE,
    RENAME,
    ALIAS,
    ACCESS
  }

  final String name;
  final Member.Kind kind;
  Source source = Source.ABSTRACT;
  boolean override;
  boolean aimed;
  boolean hidden;
  List<String> openKeys = List.of();
  @Nullable Object operand;
  List<String> mentions = List.of();

  private Entry(String name, Member.Kind kind) {
    this.name = name;
    this.kind = kind;
  }

  public static Entry val(String name) {
    return new Entry(name, Member.Kind.VAL);
  }

  public static Entry var(String name) {
    return new Entry(name, Member.Kind.VAR);
  }

  /** A field written with neither {@code val} nor {@code var}. */
  public static Entry field(String name) {
    return new Entry(name, Member.Kind.FIELD);
  }

  public static Entry method(String name) {
    return new Entry(name, Member.Kind.METHOD);
  }

  public static Entry remove(String name) {
    return field(name).from(Source.REMOVE, null);
  }

  public static Entry rename(String name, String newName) {
    return field(name).from(Source.RENAME, newName);
  }

  public static Entry alias(String name, String newName) {
    return field(name).from(Source.ALIAS, newName);
  }

  public static Entry access(String name, String newKey) {
    return field(name).from(Source.ACCESS, newKey);
  }

  /** Marks a field as one that the form itself declares private. Its name is its key. */
  public Entry hidden() {
    hidden = true;
    return this;
  }

  /** Names the open keys that a method uses. Such a method must expect a {@link SecondUse}. */
  public Entry uses(String... keys) {
    openKeys = List.of(keys);
    return this;
  }

  public Entry override() {
    override = true;
    return this;
  }

  /** Aims the member at a state, which is an input of the form that precedes the member's own. */
  public Entry aimed() {
    aimed = true;
    return this;
  }

  public Entry code(Object code) {
    return from(Source.CODE, code);
  }

  public Entry constant(Object value) {
    return from(Source.CONSTANT, value);
  }

  public Entry value() {
    return from(Source.VALUE, null);
  }

  public Entry computed(String... mentioned) {
    mentions = List.of(mentioned);
    return from(Source.COMPUTED, null);
  }

  public Entry independent() {
    return from(Source.INDEPENDENT, null);
  }

  public Entry nestedState(String... mentioned) {
    mentions = List.of(mentioned);
    return from(Source.NESTED_STATE, null);
  }

  public Entry supplied() {
    return from(Source.SUPPLIED, null);
  }

  private Entry from(Source newSource, @Nullable Object newOperand) {
    source = newSource;
    operand = newOperand;
    return this;
  }

  boolean takesInput() {
    return source == Source.VALUE
        || source == Source.COMPUTED
        || source == Source.INDEPENDENT
        || source == Source.NESTED_STATE;
  }
}
