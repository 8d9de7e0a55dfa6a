package plaid.runtime.internal;

import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.Tag;

/** How long a shape or a template can be needed. A cache never holds what may die before it. */
enum Lifetime {
  /** As long as the runtime: it was loaded by the runtime's own class loader, or by a parent. */
  RUNTIME,
  /** As long as some other class loader. */
  LOADER,
  /** As long as some object: it has a tag or a module that was made while the program ran. */
  FRESH;

  static Lifetime of(ObjectValue value) {
    Lifetime lifetime = RUNTIME;
    for (Tag tag : value.tags()) {
      Object origin = tag.origin();
      lifetime = lifetime.shortest(tag.isFresh() ? FRESH : origin == null ? RUNTIME : of(origin));
    }
    for (Located located : value.members()) {
      Object definition = located.member().definition();
      if (definition != null) {
        lifetime = lifetime.shortest(of(definition));
      }
    }
    return lifetime;
  }

  /** The lifetime of a class, or of an object's class. */
  static Lifetime of(Object code) {
    if (code instanceof ModuleMember) {
      return FRESH;
    }
    ClassLoader loader = (code instanceof Class<?> type ? type : code.getClass()).getClassLoader();
    for (ClassLoader own = Lifetime.class.getClassLoader(); own != null; own = own.getParent()) {
      if (own == loader) {
        return RUNTIME;
      }
    }
    return loader == null ? RUNTIME : loader instanceof ModuleLoader ? FRESH : LOADER;
  }

  Lifetime shortest(Lifetime other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
