package plaid.runtime.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Reader;
import plaid.runtime.internal.value.Writer;

/**
 * One use of a member's name, by an {@link InlineCache} or by the runtime itself, for {@link
 * Dispatch} to look up. The three linkers are its {@link Linking} stand-ins. It is a record so that
 * the JIT folds its fields.
 *
 * @param id the same for every site of this name; it indexes a {@link Shape}'s tables
 * @param foreign what the site has learnt about receivers that have no shape of their own
 */
record Site(
    int id,
    String name,
    ForeignCache foreign,
    Code methodLinker,
    Reader readerLinker,
    Writer writerLinker) {
  private static final Map<String, Integer> IDS = new HashMap<>();

  static Site of(String name) {
    return of(name, new ForeignCache(name, null, List.of()));
  }

  /** A call whose arguments pick a Java overload by {@code as}; the others' types are empty. */
  static Site of(String name, CompiledFile file, String... argumentTypes) {
    return of(name, new ForeignCache(name, file, List.of(argumentTypes)));
  }

  private static Site of(String name, ForeignCache foreign) {
    int id = idOf(name);
    Linking linking = new Linking(id, name, foreign);
    return new Site(
        id, name, foreign, linking.new OfMethod(), linking.new OfReader(), linking.new OfWriter());
  }

  private static synchronized int idOf(String name) {
    IDS.putIfAbsent(name, IDS.size());
    return Objects.requireNonNull(IDS.get(name));
  }

  /** The receiver's method itself, never a stand-in. */
  Code resolve(Object receiver) {
    Code code = Dispatch.method(receiver, this);
    return code instanceof Linking.OfMethod linker ? linker.resolve(receiver) : code;
  }
}
