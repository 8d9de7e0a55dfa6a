package plaid.runtime.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import plaid.runtime.CompositionException;
import plaid.runtime.internal.value.Spelling;

/**
 * Private fields, after "Stateful Traits and their Formalization".
 *
 * <p>A private field is stored under a <i>key</i>: its name, its package and the declaration that
 * owns it. No program can write a key, so the field conflicts with nothing and only its owner's
 * code finds it.
 *
 * <p>{@code access} moves a field out to the composing state, under that state's key, and leaves an
 * alias in its place, so the trait's code and that of its cases need not change. Fields that are
 * accessed under one key become one. Once a trait has been composed its fields are <i>sealed</i>:
 * access does not pass on.
 *
 * <p>A tag appears once in an object, and so do the keys of a tagged state. Any other key is
 * <i>open</i>, since its owner can be composed twice. A second use gets keys of its own, and each
 * of its methods records what the keys that it was compiled with have become.
 */
public final class Privates {
  private static final char SEPARATOR = '#';
  private static final String OPEN = "#~";

  /** Ends a key where another object's member is meant, which may be a public one of that name. */
  public static final String OR_PUBLIC = "?";

  private Privates() {}

  /** What follows a field's name in the keys of an owner. */
  public static String suffix(String packageName, String ownerId, boolean tagged) {
    return SEPARATOR + packageName + (tagged ? String.valueOf(SEPARATOR) : OPEN) + ownerId;
  }

  public static boolean isKey(String name) {
    return name.indexOf(SEPARATOR) >= 0;
  }

  public static boolean isOpen(String name) {
    return name.contains(OPEN);
  }

  /** The name that a key was made from; any other name is unchanged. */
  public static String nameOf(String key) {
    return isKey(key) ? key.substring(0, key.indexOf(SEPARATOR)) : key;
  }

  /** The key in a name that ends in {@link #OR_PUBLIC}; null for any other name. */
  public static @Nullable String preferredKey(String name) {
    return name.endsWith(OR_PUBLIC) && isKey(name)
        ? name.substring(0, name.length() - OR_PUBLIC.length())
        : null;
  }

  public static String packageOf(String key) {
    int start = key.indexOf(SEPARATOR) + 1;
    return key.substring(start, key.indexOf(SEPARATOR, start));
  }

  /** A private field of this name, sealed or not, if the value has one. */
  public static @Nullable Located named(ObjectValue value, String name) {
    Located found = null;
    for (Located located : value.members()) {
      Member member = located.member();
      if (isKey(member.name())
          && nameOf(member.name()).equals(name)
          && (found == null || isAccessible(member) || !isAccessible(found.member()))) {
        found = located;
      }
    }
    return found;
  }

  private static boolean isAccessible(Member field) {
    return !field.privacy().sealed() && field.kind() != Member.Kind.ALIAS;
  }

  /** What errors advise where a private field is used from outside. */
  public static String advice(String name) {
    return "use one of that state's methods, or compose it with { access " + name + " as ...; }";
  }

  /** How errors say whose a private field is. */
  public static String owner(Located field) {
    String key = field.member().name();
    String id =
        key.substring(key.indexOf(SEPARATOR, key.indexOf(SEPARATOR) + 1) + 1)
            .replaceAll("^~|[@'].*", "");
    return id.isEmpty() ? "the block that declares it" : id.substring(id.lastIndexOf('.') + 1);
  }

  /**
   * {@code access name as newKey}.
   *
   * @param accessed the composing state's accessed fields so far, by key, to which this one is
   *     added
   */
  public static ObjectValue access(
      ObjectValue state, String name, String newKey, Map<String, Member> accessed) {
    Located found = named(state, name);
    if (found == null || !isAccessible(found.member())) {
      throw new CompositionException("cannot access " + name + ": " + whyNot(state, name, found));
    }
    Member field = found.member().named(newKey).set(null);
    Member first = accessed.get(newKey);
    Member kept = first == null || (!first.concrete() && field.concrete()) ? field : first;
    boolean assignable =
        field.kind() == Member.Kind.VAR || (first != null && first.kind() == Member.Kind.VAR);
    accessed.put(newKey, kept.withKind(assignable ? Member.Kind.VAR : kept.kind()));
    String key = found.member().name();
    return state.mapMembers(
        member ->
            member.name().equals(key)
                ? Member.of(key, Member.Kind.ALIAS, true, false).defined(newKey)
                : member);
  }

  private static String whyNot(ObjectValue state, String name, @Nullable Located found) {
    if (found != null) {
      return "it is private to "
          + owner(found)
          + ", which this state only uses\naccess does not pass on; access it where "
          + owner(found)
          + " is composed";
    } else if (Lookup.lookup(name, state) != null) {
      return "it is not a private field\nuse it by its own name, or rename it";
    }
    List<String> names =
        state.members().stream()
            .map(located -> located.member().name())
            .filter(Privates::isKey)
            .map(Privates::nameOf)
            .toList();
    return "the state has no such private field"
        + Spelling.suggestion(name, names).map(hint -> "\n" + hint).orElse("");
  }

  /** Seals the private fields that are not the composing state's own. */
  public static ObjectValue seal(ObjectValue value, Predicate<String> isOwn) {
    return value.mapMembers(
        member ->
            isKey(member.name()) && !isOwn.test(member.name())
                ? member.with(new Member.Privacy(true, member.privacy().keys()))
                : member);
  }

  public static Set<String> openKeys(List<Member> members) {
    Set<String> keys = new LinkedHashSet<>();
    for (Member member : members) {
      if (isOpen(member.name())) {
        keys.add(member.name());
      }
    }
    return keys;
  }

  /** New keys for those of a second use that are taken. */
  public static Map<String, String> separation(Set<String> keys, Set<String> taken) {
    Map<String, String> renaming = new HashMap<>();
    for (String key : keys) {
      if (taken.contains(key)) {
        String fresh = key;
        while (taken.contains(fresh) || keys.contains(fresh) || renaming.containsValue(fresh)) {
          fresh += "'";
        }
        renaming.put(key, fresh);
      }
    }
    return renaming;
  }

  /** A member of a use whose keys have been changed. */
  public static Member rekey(Member member, Map<String, String> renaming) {
    Map<String, String> keys = new HashMap<>(member.privacy().keys());
    keys.replaceAll((compiled, present) -> renaming.getOrDefault(present, present));
    Member renamed =
        member
            .named(renaming.getOrDefault(member.name(), member.name()))
            .with(new Member.Privacy(member.privacy().sealed(), keys));
    return member.definition() instanceof String target
        ? renamed.defined(renaming.getOrDefault(target, target))
        : renamed;
  }

  /**
   * After an update, parts the open keys that came in from those that the object keeps. A loose
   * field that none of the object's methods can reach any more is dropped instead.
   */
  static ObjectValue separate(ObjectValue result, ObjectValue target) {
    Set<Member> old = Collections.newSetFromMap(new IdentityHashMap<>());
    target.members().forEach(located -> old.add(located.member()));
    List<Member> kept = new ArrayList<>();
    List<Member> incoming = new ArrayList<>();
    result
        .members()
        .forEach(
            located -> (old.contains(located.member()) ? kept : incoming).add(located.member()));
    Set<String> arrived = openKeys(incoming);
    Set<String> taken = new HashSet<>(openKeys(kept));
    Set<String> dropped = new HashSet<>();
    for (Part part : result.parts()) {
      if (part instanceof Member member
          && old.contains(member)
          && arrived.contains(member.name())
          && kept.stream().noneMatch(user -> user.privacy().keys().containsValue(member.name()))) {
        dropped.add(member.name());
      }
    }
    taken.removeAll(dropped);
    Map<String, String> renaming = separation(arrived, taken);
    return result.mapMembers(
        member ->
            !old.contains(member)
                ? rekey(member, renaming)
                : dropped.contains(member.name()) ? null : member);
  }
}
