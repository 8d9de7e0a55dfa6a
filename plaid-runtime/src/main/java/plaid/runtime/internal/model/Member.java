package plaid.runtime.internal.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A member value, without the value itself.
 *
 * @param definition what is the same in every object that has the member: a method's code, or a
 *     Java interface
 * @param step in a state, which of its initialisation steps gives the value; else {@link #NONE}
 * @param slot in an object, where the value is; else {@link #NONE}
 * @param setting how a specialisation set the member, if one did
 */
public record Member(
    String name,
    Kind kind,
    boolean concrete,
    boolean override,
    @Nullable Object definition,
    int step,
    int slot,
    @Nullable Setting setting,
    Privacy privacy)
    implements Part {

  public static final int NONE = -1;

  private static final String PREFIX = "prefix";

  /** What sort of member it is. */
  public enum Kind {
    VAL,
    VAR,
    /** A field written without {@code val} or {@code var}; it is what it was declared to be. */
    FIELD,
    METHOD,
    /** Stands where a private field was before it was accessed. Its definition is the new key. */
    ALIAS,
    /** Marks that the object implements a Java interface. It is abstract, so it never conflicts. */
    INTERFACE
  }

  /**
   * The mark of a specialisation, which makes the member take effect even in a kept state.
   *
   * @param entering if the specialisation follows {@code case of}, the state declared so. The
   *     member then takes effect only when the object enters that state.
   */
  public record Setting(@Nullable Tag entering) {
    public static final Setting ALWAYS = new Setting(null);
  }

  /**
   * What {@link Privates} keeps about a member.
   *
   * @param keys for a method, what each open key that it was compiled with has become
   */
  public record Privacy(boolean sealed, Map<String, String> keys) {
    public static final Privacy NONE = new Privacy(false, Map.of());

    public Privacy {
      keys = Map.copyOf(keys);
    }
  }

  public static Member of(String name, Kind kind, boolean concrete, boolean override) {
    return new Member(name, kind, concrete, override, null, NONE, NONE, null, Privacy.NONE);
  }

  /**
   * The name under which a method is stored: {@code -} may be both a prefix and an infix method.
   */
  public static String methodName(String written, int parameters) {
    boolean prefix = parameters == 0 && written.length() == 1 && "-+!~".contains(written);
    return prefix ? PREFIX + written : written;
  }

  /** A stored name as messages show it. */
  public static String displayName(String name) {
    boolean prefix =
        name.length() == PREFIX.length() + 1
            && name.startsWith(PREFIX)
            && "-+!~".contains(name.substring(PREFIX.length()));
    return prefix ? PREFIX + " " + name.substring(PREFIX.length()) : Privates.nameOf(name);
  }

  public boolean isField() {
    return kind == Kind.VAL || kind == Kind.VAR || kind == Kind.FIELD;
  }

  /**
   * Whether an object needs room for it. An abstract {@code var} does, since it can be assigned.
   */
  public boolean needsSlot() {
    return step != NONE || slot != NONE || kind == Kind.VAR;
  }

  public Member named(String newName) {
    return new Member(newName, kind, concrete, override, definition, step, slot, setting, privacy);
  }

  public Member withConcrete(boolean isConcrete) {
    return new Member(name, kind, isConcrete, override, definition, step, slot, setting, privacy);
  }

  public Member with(Privacy newPrivacy) {
    return new Member(name, kind, concrete, override, definition, step, slot, setting, newPrivacy);
  }

  Member withKind(Kind newKind) {
    return new Member(name, newKind, concrete, override, definition, step, slot, setting, privacy);
  }

  /** A second name for this method, which overrides nothing. */
  Member aliased(String alias) {
    return new Member(alias, kind, concrete, false, definition, step, slot, setting, privacy);
  }

  public Member defined(@Nullable Object newDefinition) {
    return new Member(name, kind, concrete, override, newDefinition, step, slot, setting, privacy);
  }

  public Member placed(int newStep, int newSlot) {
    return new Member(
        name, kind, concrete, override, definition, newStep, newSlot, setting, privacy);
  }

  public Member set(@Nullable Setting newSetting) {
    return new Member(name, kind, concrete, override, definition, step, slot, newSetting, privacy);
  }

  /** This member as it stands in the place of another, whose kind and rank it inherits. */
  Member replacing(Member old) {
    Kind kept = kind == Kind.FIELD && old.isField() ? old.kind : kind;
    return new Member(
        name, kept, concrete, override || old.override, definition, step, slot, setting, privacy);
  }
}
