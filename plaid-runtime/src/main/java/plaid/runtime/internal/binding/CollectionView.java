package plaid.runtime.internal.binding;

import plaid.runtime.internal.value.Stateful;

/** A Java collection that reads and changes one of the library's, and comes back as that one. */
interface CollectionView {
  Stateful collection();
}
