package plaid.runtime.internal.model;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The paper's {@code lookup}: which of the members of one name is visible.
 *
 * <p>Abstract members count only when there is no concrete one. Within a chain, the most specific
 * state's members hide the rest. What remains are the <i>contenders</i>: if there are several,
 * exactly one must be marked {@code override}.
 */
public final class Lookup {
  private Lookup() {}

  /** The visible member of each name. Where members conflict, the first is taken. */
  public static Map<String, Located> visible(ObjectValue value) {
    Map<String, Located> visible = new LinkedHashMap<>();
    for (Map.Entry<String, List<Located>> named : byName(value).entrySet()) {
      visible.put(named.getKey(), choose(named.getValue()));
    }
    return visible;
  }

  /** The visible member of one name, if there is any. */
  public static @Nullable Located lookup(String name, ObjectValue value) {
    List<Located> named = new ArrayList<>();
    for (Located located : value.members()) {
      if (located.member().name().equals(name)) {
        named.add(located);
      }
    }
    return named.isEmpty() ? null : choose(named);
  }

  /** Fields and methods, grouped by name. */
  public static Map<String, List<Located>> byName(ObjectValue value) {
    Map<String, List<Located>> byName = new LinkedHashMap<>();
    for (Located located : value.members()) {
      if (located.member().kind() != Member.Kind.INTERFACE) {
        List<Located> named = byName.get(located.member().name());
        if (named == null) {
          named = new ArrayList<>(1);
          byName.put(located.member().name(), named);
        }
        named.add(located);
      }
    }
    return byName;
  }

  /** The visible one among all the members of one name. */
  public static Located choose(List<Located> named) {
    if (named.size() == 1) {
      return named.get(0);
    }
    List<Located> contenders = contenders(named);
    for (Located contender : contenders) {
      if (contender.member().override()) {
        return contender;
      }
    }
    if (!contenders.isEmpty()) {
      return contenders.get(0);
    }
    for (Located declared : named) {
      if (declared.member().kind() == Member.Kind.VAR) {
        return declared;
      }
    }
    return named.get(0);
  }

  /** The concrete members that nothing further down their own chain hides. */
  static List<Located> contenders(List<Located> named) {
    List<Located> contenders = new ArrayList<>();
    for (Located located : named) {
      if (located.member().concrete()) {
        for (Iterator<Located> earlier = contenders.iterator(); earlier.hasNext(); ) {
          Located above = earlier.next();
          if (above.root() == located.root() && above.holder() != located.holder()) {
            earlier.remove();
          }
        }
        contenders.add(located);
      }
    }
    return contenders;
  }
}
