package plaid.runtime.internal.binding;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.value.Stateful;

/**
 * Walks the keys that a set or a map has now, and can remove them. It walks a copy, since a hash
 * table cannot lose a key while it is walked.
 */
final class KeyIterator implements Iterator<@Nullable Object> {
  private final Stateful table;
  private final Iterator<@Nullable Object> rest;
  private @Nullable Object last;
  private boolean canRemove;

  KeyIterator(Stateful table, Stateful keys) {
    this.table = table;
    this.rest = CollectionViews.elements(keys).iterator();
  }

  @Override
  public boolean hasNext() {
    return rest.hasNext();
  }

  @Override
  public @Nullable Object next() {
    last = rest.next();
    canRemove = true;
    return last;
  }

  @Override
  public void remove() {
    if (!canRemove) {
      throw new IllegalStateException(
          "there is nothing to remove\ncall next() before each remove()");
    }
    canRemove = false;
    table.invoke("remove", last);
  }
}
