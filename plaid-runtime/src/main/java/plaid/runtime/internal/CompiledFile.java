package plaid.runtime.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import plaid.runtime.LinkException;
import plaid.runtime.internal.binding.JavaMembers;
import plaid.runtime.internal.description.PackageDescription.Export;
import plaid.runtime.internal.trace.LineTable;

/** The base of the class that a source file is compiled to. There is one instance of each. */
public abstract class CompiledFile {
  private final String packageName;
  private final String fileName;
  private final Packages packages;
  private final LineTable lineTable;
  private final Map<String, Global> globals = new HashMap<>();
  private final List<Global> fields = new ArrayList<>();

  /**
   * Declares the file's top-level names.
   *
   * @param declarations each a keyword, a space and a name
   */
  @SuppressWarnings("this-escape") // Nothing is called on it until it has been registered.
  protected CompiledFile(String packageName, String fileName, String... declarations) {
    this.packageName = packageName;
    this.fileName = fileName;
    this.packages = Packages.of(getClass().getClassLoader());
    this.lineTable =
        new LineTable(getClass(), packageName, fileName) {
          @Override
          protected String[] entries() {
            try {
              return lines();
            } catch (NoClassDefFoundError closedLoader) {
              return new String[0];
            }
          }
        };
    for (int i = 0; i < declarations.length; i++) {
      String name = declarations[i].substring(declarations[i].indexOf(' ') + 1);
      Global initial = new Declared(name, i);
      Global global = declarations[i].startsWith("var ") ? new GlobalVariable(initial) : initial;
      globals.put(name, global);
      if (declarations[i].startsWith("val ") || declarations[i].startsWith("var ")) {
        fields.add(global);
      }
    }
  }

  /** Makes a file's instance known to the runtime. */
  protected static CompiledFile register(CompiledFile file) {
    file.packages.register(file);
    file.lineTable.register();
    return file;
  }

  /** Evaluates the declaration of this index. */
  protected abstract Object evaluate(int index);

  /**
   * The map from Java lines to Plaid lines. Each line of each string is the name of a Plaid method,
   * then any number of {@code JAVA:PLAID} pairs, all separated by tabs.
   */
  protected abstract String[] lines();

  /** One of this file's declarations. */
  public final Global global(String name) {
    Global global = globals.get(name);
    if (global == null) {
      throw new LinkException(
          fileName + " declares no " + name + "\ncompile the whole package again");
    }
    return global;
  }

  /** What other packages link to for one of this file's public names. */
  Global exported(Export export) {
    return global(export.name());
  }

  /** A public name of a package that was compiled apart. A missing one fails when it is used. */
  public final Global link(String otherPackage, String name) {
    return linkable(otherPackage, name, packages.link(otherPackage, name));
  }

  /** A package as a value: its default module, unless another has been linked in its place. */
  public final Global module(String otherPackage) {
    Packages origin = loader() instanceof ModuleLoader fresh ? fresh.module().origin : packages;
    Global module =
        new Global(otherPackage) {
          @Override
          Object compute() {
            return origin.defaultModule(otherPackage);
          }
        };
    return linkable(otherPackage, "", module);
  }

  private Global linkable(String otherPackage, String name, Global unlinked) {
    return loader() instanceof ModuleLoader fresh
        ? fresh.module().link(otherPackage, name, unlinked)
        : unlinked;
  }

  public final Global javaClass(String binaryName) {
    return new Global(binaryName) {
      @Override
      Object compute() {
        return JavaMembers.load(loader(), binaryName);
      }
    };
  }

  /** Returns false if one was passed over, because its initialiser is what asked for them all. */
  final boolean initializeFields() {
    boolean all = true;
    for (Global field : fields) {
      if (field.isUnderWayHere()) {
        all = false;
      } else {
        field.get();
      }
    }
    return all;
  }

  final String packageName() {
    return packageName;
  }

  final Packages packages() {
    return packages;
  }

  final ClassLoader loader() {
    return getClass().getClassLoader();
  }

  private final class Declared extends Global {
    private final int index;

    Declared(String name, int index) {
      super(name);
      this.index = index;
    }

    @Override
    Object compute() {
      return evaluate(index);
    }
  }
}
