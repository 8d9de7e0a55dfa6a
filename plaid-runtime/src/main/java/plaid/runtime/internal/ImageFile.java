package plaid.runtime.internal;

import java.util.List;
import java.util.Objects;
import plaid.runtime.internal.description.PackageDescription.Export;
import plaid.runtime.internal.description.PackageDescription.Kind;
import plaid.runtime.internal.value.Code;

/**
 * Stands for the compiled file of a package that was stored as an image, when a program imports it.
 */
final class ImageFile extends CompiledFile {
  private final List<Export> exports;
  private final Global module;

  private ImageFile(String packageName, List<Export> exports, ModuleImage image) {
    super(
        packageName,
        packageName,
        exports.stream().map(export -> "val " + export.name()).toArray(String[]::new));
    this.exports = exports;
    this.module =
        new Global(packageName) {
          @Override
          Object compute() {
            Instance object = ImageReader.instantiate(image);
            Code initializer = object.findMethod(ModuleMember.INITIALIZE);
            if (initializer != null) {
              initializer.call0(object);
            }
            return object;
          }
        };
  }

  static CompiledFile of(Packages packages, String packageName) {
    return new ImageFile(
        packageName,
        packages.describe(packageName).get(0).exports(),
        Objects.requireNonNull(ImageJar.read(packages, packageName)));
  }

  @Override
  protected Object evaluate(int index) {
    return read(exports.get(index).name());
  }

  private Object read(String name) {
    Instance object = (Instance) module.get();
    return Members.reader(object, name).read(object);
  }

  @Override
  Global exported(Export export) {
    return export.kind() == Kind.VAR ? new Variable(export.name()) : super.exported(export);
  }

  @Override
  protected String[] lines() {
    return new String[0];
  }

  /** A {@code var} is the module's own, which its code changes too, so no value is kept here. */
  private final class Variable extends Global {
    Variable(String name) {
      super(name);
    }

    @Override
    Object force() {
      return compute();
    }

    @Override
    Object compute() {
      return read(name());
    }

    @Override
    public Object set(Object newValue) {
      Instance object = (Instance) module.get();
      Members.writer(object, name()).write(object, newValue);
      return newValue;
    }
  }
}
