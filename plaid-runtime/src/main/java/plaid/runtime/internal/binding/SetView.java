package plaid.runtime.internal.binding;

import java.util.AbstractSet;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.value.Stateful;

/** The library's {@code Set}, as a Java set. */
final class SetView extends AbstractSet<@Nullable Object> implements CollectionView {
  private final Stateful set;

  SetView(Stateful set) {
    this.set = set;
  }

  @Override
  public Stateful collection() {
    return set;
  }

  @Override
  public int size() {
    return CollectionViews.sizeOf(set);
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return CollectionViews.ask(set, "contains", element);
  }

  @Override
  public boolean add(@Nullable Object element) {
    return CollectionViews.ask(set, "add", element);
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return CollectionViews.ask(set, "remove", element);
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    return new KeyIterator(set, set);
  }
}
