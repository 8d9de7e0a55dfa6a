package plaid.runtime.internal;

import plaid.runtime.internal.model.Member;

/** A name that a fresh module imports. It is read from whatever is linked there at each use. */
final class LinkedGlobal extends Global {
  private final ModuleInstance module;
  private final String packageName;
  private final Site site;
  private final Global unlinked;

  LinkedGlobal(ModuleInstance module, String packageName, String name, Global unlinked) {
    super(name);
    this.module = module;
    this.packageName = packageName;
    this.site = Site.of(name);
    this.unlinked = unlinked;
  }

  @Override
  Object force() {
    return compute();
  }

  @Override
  Object compute() {
    Object declaration = module.linked(packageName + "." + name());
    if (declaration != null) {
      return declaration;
    }
    Object container = module.linked(packageName);
    if (container == null || name().isEmpty()) {
      return container != null ? container : unlinked.get();
    }
    // Modules that import one another cannot each be initialised first, so an early use forces a
    // field.
    Member member = container instanceof Instance object ? object.shape.visible(name()) : null;
    return member != null
            && member.definition() instanceof ModuleMember field
            && field.role == ModuleMember.Role.DECLARATION
        ? field.value()
        : Dispatch.reader(container, site).read(container);
  }

  @Override
  public Object set(Object newValue) {
    Object container = module.linked(packageName);
    if (container == null) {
      return unlinked.set(newValue);
    }
    Dispatch.writer(container, site).write(container, newValue);
    return newValue;
  }
}
