package plaid.runtime.internal;

import java.util.List;
import java.util.Objects;
import plaid.runtime.internal.description.PackageDescription;
import plaid.runtime.internal.value.Code;

/**
 * Stands for the compiled file of a package that was stored as an image, when a program imports it.
 */
final class ImageFile extends CompiledFile {
  private final List<String> names;
  private final Global module;

  private ImageFile(String packageName, List<String> names, ModuleImage image) {
    super(
        packageName, packageName, names.stream().map(name -> "val " + name).toArray(String[]::new));
    this.names = names;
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
    List<String> names =
        packages.describe(packageName).get(0).exports().stream()
            .map(PackageDescription.Export::name)
            .toList();
    return new ImageFile(
        packageName, names, Objects.requireNonNull(ImageJar.read(packages, packageName)));
  }

  @Override
  protected Object evaluate(int index) {
    Instance object = (Instance) module.get();
    return Members.reader(object, names.get(index)).read(object);
  }

  @Override
  protected String[] lines() {
    return new String[0];
  }
}
