package plaid.runtime.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A use of a member's name in generated code. It is a record so that the JIT folds {@code id}.
 *
 * @param id the same for every site of this name; it indexes a {@link Shape}'s tables
 * @param foreign what the site has learnt about receivers that have no shape of their own
 */
public record Site(int id, String name, ForeignCache foreign) {
  private static final Map<String, Integer> IDS = new HashMap<>();

  public static Site of(String name) {
    return new Site(idOf(name), name, new ForeignCache(name, null, List.of()));
  }

  /** A call whose arguments pick a Java overload by {@code as}; the others' types are empty. */
  public static Site of(String name, CompiledFile file, String... argumentTypes) {
    return new Site(idOf(name), name, new ForeignCache(name, file, List.of(argumentTypes)));
  }

  private static synchronized int idOf(String name) {
    IDS.putIfAbsent(name, IDS.size());
    return Objects.requireNonNull(IDS.get(name));
  }
}
