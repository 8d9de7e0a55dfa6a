package plaid.runtime.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plaid.runtime.internal.ModuleMember.Role;
import plaid.runtime.internal.description.PackageDescription;
import plaid.runtime.internal.description.PackageDescription.Export;
import plaid.runtime.internal.model.Located;
import plaid.runtime.internal.model.Member;
import plaid.runtime.internal.model.ObjectValue;
import plaid.runtime.internal.model.Part;
import plaid.runtime.internal.model.Uniqueness;

/**
 * One set of a package's top-level members, and the object through which its imports are linked.
 */
final class ModuleInstance {
  /** Marks a module object. It is abstract and has no name that a program could write. */
  static final Member MARK = Member.of("<module>", Member.Kind.INTERFACE, false, false);

  /** Where the package was found, and where unlinked imports come from. */
  final Packages origin;

  final String packageName;

  /** Where this instance's classes are. */
  final Packages own;

  private final List<PackageDescription> parts;
  private final Map<String, String> imports = new LinkedHashMap<>();
  private volatile @Nullable Instance object;
  private volatile boolean initialized;

  /**
   * Whether this is a copy of a module that had been initialised, so that whatever links it does
   * that.
   */
  boolean wasInitialized;

  private ModuleInstance(Packages origin, String packageName, Packages own) {
    this.origin = origin;
    this.packageName = packageName;
    this.own = own;
    this.parts = origin.describe(packageName);
    for (PackageDescription part : parts) {
      part.links().forEach(link -> imports.putIfAbsent(link.name(), link.target()));
    }
  }

  /** The object of a package's default module, whose imports are the default ones. */
  static Instance ofStatics(Packages packages, String packageName) {
    ModuleInstance module = new ModuleInstance(packages, packageName, packages);
    Instance object = module.newObject();
    module.initialized = true;
    module.fill(object);
    return object;
  }

  /** The default module whose own object this is, if any. */
  @SuppressWarnings("ReferenceEquality") // An object that it was composed into is another.
  static @Nullable ModuleInstance defaultBehind(Instance candidate) {
    for (Located located : candidate.shape.value().members()) {
      if (located.member().definition() instanceof ModuleMember member
          && member.module.own == member.module.origin
          && member.module.object == candidate) {
        return member.module;
      }
    }
    return null;
  }

  static ModuleInstance fresh(Packages origin, String packageName) {
    ModuleLoader loader = new ModuleLoader(origin.loader(), origin.describe(packageName));
    ModuleInstance module = new ModuleInstance(origin, packageName, Packages.of(loader));
    loader.serve(module);
    return module;
  }

  static boolean isModule(ObjectValue value) {
    for (Part part : value.parts()) {
      if (part instanceof Member member && member.name().equals(MARK.name())) {
        return true;
      }
    }
    return false;
  }

  /** A module object with these members. */
  static Instance objectOf(List<Member> members) {
    List<Part> all = new ArrayList<>(members);
    all.add(MARK);
    Plan plan = new Template(new ObjectValue(all), List.of(), Lifetime.FRESH).creation();
    Instance object = new Instance(plan.next);
    plan.apply(object, new Object[0]);
    return object;
  }

  /** The module's object as it is before linking: its fields and its imports are abstract. */
  Instance newObject() {
    Map<String, Member> members = new LinkedHashMap<>();
    for (PackageDescription part : parts) {
      for (Export export : part.exports()) {
        Member member =
            switch (export.kind()) {
              case VAL -> Member.of(export.name(), Member.Kind.VAL, false, false);
              case VAR -> Member.of(export.name(), Member.Kind.VAR, false, false);
              case STATE -> Member.of(export.name(), Member.Kind.VAL, true, false);
              case METHOD ->
                  Member.of(
                      Member.methodName(export.name(), export.detail().size()),
                      Member.Kind.METHOD,
                      true,
                      false);
            };
        members.putIfAbsent(
            member.name(), member.defined(new ModuleMember(this, Role.DECLARATION, export.name())));
      }
    }
    for (String name : imports.keySet()) {
      members.putIfAbsent(
          name,
          Member.of(name, Member.Kind.VAL, false, false)
              .defined(new ModuleMember(this, Role.IMPORT, name)));
    }
    Member initializer = Member.of(ModuleMember.INITIALIZE, Member.Kind.METHOD, true, false);
    members.putIfAbsent(
        initializer.name(),
        initializer.defined(new ModuleMember(this, Role.INITIALIZER, initializer.name())));
    Instance made = objectOf(List.copyOf(members.values()));
    object = made;
    return made;
  }

  void linkThrough(Instance linked) {
    object = linked;
  }

  boolean isInitialized() {
    return initialized;
  }

  Global declaration(String name) {
    return own.find(packageName, name);
  }

  /** What an import is when nothing has been linked to it. Its package may have been linked. */
  Object defaultImport(String name) {
    String target = Objects.requireNonNull(imports.get(name));
    int dot = target.lastIndexOf('.');
    String container = dot < 0 ? "" : target.substring(0, dot);
    return origin.exports(container, name)
        ? link(container, name, origin.link(container, name)).get()
        : origin.defaultModule(target);
  }

  /** {@code initializeModule}, on this module's object or on one that it was composed into. */
  void initialize(Instance receiver) {
    if (!initialized) {
      object = receiver;
      initialized = true;
      initializeImports();
      own.initializeFields(packageName);
    }
    fill(receiver);
  }

  /**
   * Makes this module's fields, and its imports that nothing was linked to, concrete in an object.
   */
  private void fill(Instance receiver) {
    Shape shape = receiver.shape;
    ObjectValue filled =
        shape
            .value()
            .mapMembers(
                member -> {
                  boolean waiting =
                      !member.concrete()
                          && member.definition() instanceof ModuleMember own
                          && own.module == this;
                  boolean given =
                      shape.named(member.name()).stream()
                          .anyMatch(
                              other ->
                                  other.member().concrete()
                                      && !(other.member().definition() instanceof ModuleMember));
                  boolean shared =
                      member.definition() instanceof ModuleMember own
                          && own.role == Role.IMPORT
                          && Objects.requireNonNull(shape.visible(member.name())).concrete();
                  return waiting && !given && !shared ? member.withConcrete(true) : member;
                });
    Uniqueness.check(filled);
    receiver.shape = Shape.of(filled);
  }

  private void initializeImports() {
    Set<String> defaults = new LinkedHashSet<>();
    parts.forEach(part -> defaults.addAll(part.imports()));
    for (String target : imports.values()) {
      Object linked = linked(target);
      if (linked != null) {
        defaults.remove(target);
      }
      if (linked instanceof Instance other) {
        for (Located located : other.shape.value().members()) {
          if (located.member().definition() instanceof ModuleMember member
              && member.role == Role.INITIALIZER
              && member.module.wasInitialized) {
            member.module.initialize(other);
          }
        }
      }
    }
    defaults.stream().filter(name -> !name.startsWith("plaid.")).forEach(origin::initialize);
  }

  /** What has been linked to the import of a qualified name, if anything. */
  @Nullable Object linked(String target) {
    Instance holder = object;
    String name = target.substring(target.lastIndexOf('.') + 1);
    if (holder == null || !target.equals(imports.get(name))) {
      return null;
    }
    for (Located located : holder.shape.value().members()) {
      if (located.member().definition() instanceof ModuleMember member
          && member.module == this
          && member.role == Role.IMPORT
          && member.name.equals(name)) {
        return given(holder, located.member().name());
      }
    }
    // A specialisation has replaced the import's own member.
    return origin.exports(packageName, name) ? null : given(holder, name);
  }

  /** The description of one of this module's declarations. */
  Export export(String name) {
    return Objects.requireNonNull(Packages.exportIn(parts, name));
  }

  boolean isState(String name) {
    return export(name).kind() == PackageDescription.Kind.STATE;
  }

  /** When modules are composed, one's declaration may fill another's import. */
  private static @Nullable Object given(Instance holder, String name) {
    Member visible = holder.shape.visible(name);
    boolean unlinked =
        visible == null
            || !visible.concrete()
            || (visible.definition() instanceof ModuleMember member && member.role == Role.IMPORT);
    return unlinked ? null : Members.reader(holder, name).read(holder);
  }

  /**
   * How this module's code reaches a name of another package.
   *
   * @param name the empty string for the package's module itself
   */
  Global link(String otherPackage, String name, Global unlinked) {
    boolean settled =
        initialized && linked(otherPackage) == null && linked(otherPackage + "." + name) == null;
    boolean linkable =
        imports.containsValue(otherPackage) || imports.containsValue(otherPackage + "." + name);
    return settled || !linkable ? unlinked : new LinkedGlobal(this, otherPackage, name, unlinked);
  }
}
