package plaid.runtime.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import plaid.runtime.ArgumentException;
import plaid.runtime.internal.description.JavaNames;
import plaid.runtime.internal.value.Code;
import plaid.runtime.internal.value.Descriptions;
import plaid.runtime.internal.value.Function;
import plaid.runtime.internal.value.NativeMethod;
import plaid.runtime.internal.value.Unit;

/**
 * Packages and modules as values.
 *
 * <p>Compiled code keeps top-level members in statics and reaches other packages through constants,
 * so a program that never asks for a module object pays nothing for them. A package's
 * <i>default</i> module is a view of those statics. A fresh one defines the package's classes again
 * in a {@link ModuleLoader}, which gives it fields and tags of its own, and lets its links be
 * replaced.
 */
public final class Modules {
  /** The library's {@code plaid.system.defaultPackageLoader}. */
  public static final Function LOAD =
      new Builtin(
          "defaultPackageLoader(name)",
          1,
          arguments -> load(text(arguments[0], "a package's name")));

  /** The library's {@code plaid.system.modules.newModule}. */
  public static final Function NEW_MODULE =
      new Builtin("newModule()", 0, arguments -> ModuleInstance.objectOf(List.of()));

  /**
   * The method {@code asPackage}, which is no member, since it would conflict when modules are
   * composed.
   */
  static final Code AS_PACKAGE =
      new NativeMethod("asPackage(name)", 1) {

        @Override
        public Object call1(Object self, Object name) {
          String packageName = text(name, "a package's name");
          if (!packageName.matches(
              "[\\p{javaJavaIdentifierPart}&&[^$]]+(\\.\\p{javaJavaIdentifierPart}+)*")) {
            throw new ArgumentException(
                Descriptions.of(name)
                    + " is not a package's name\nuse names joined by dots, as in shop.orders");
          }
          return packageOf(packageName, ImageWriter.imageOf((Instance) self));
        }
      };

  private Modules() {}

  private static Object load(String name) {
    Packages packages = PackageFinder.find(callerLoader(), name);
    ModuleImage image = ImageJar.read(packages, name);
    if (image != null) {
      return packageOf(name, image);
    }
    return packageObject(
        name,
        () -> ModuleInstance.fresh(packages, name).newObject(),
        () -> ImageWriter.imageOf(ModuleInstance.fresh(packages, name).newObject()));
  }

  /** The loader of the nearest Plaid code on the stack that is not the library's. */
  private static @Nullable ClassLoader callerLoader() {
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(
            frames ->
                frames
                    .filter(
                        frame ->
                            frame.getClassName().contains(JavaNames.FILE_SUFFIX)
                                && !frame.getClassName().startsWith("plaid."))
                    .findFirst())
        .map(frame -> frame.getDeclaringClass().getClassLoader())
        .map(loader -> loader instanceof ModuleLoader ? loader.getParent() : loader)
        .orElse(null);
  }

  private static Object packageOf(String name, ModuleImage image) {
    return packageObject(name, () -> ImageReader.instantiate(image), () -> image);
  }

  private static Object packageObject(
      String name, Supplier<Object> instantiate, Supplier<ModuleImage> image) {
    Function make = new Builtin("instantiate()", 0, arguments -> instantiate.get());
    Function write =
        new Builtin(
            "writeJar(path)",
            1,
            arguments -> {
              ImageJar.write(
                  name,
                  image.get(),
                  arguments[0] instanceof Path path ? path : Path.of(text(arguments[0], "a path")));
              return Unit.VALUE;
            });
    Term term =
        Term.specialize(
            Term.operand(),
            Entry.field("name").supplied(),
            Entry.method("instantiate").supplied(),
            Entry.method("writeJar").supplied());
    Object state =
        Packages.of(Modules.class.getClassLoader()).link("plaid.system", "Package").get();
    return new Form(term, Lifetime.FRESH)
        .proto(state)
        .beginCreate()
        .create(name, make, write, null);
  }

  private static String text(Object value, String what) {
    if (value instanceof String text) {
      return text;
    }
    throw new ArgumentException(what + " must be a String, not " + Descriptions.of(value));
  }

  private static final class Builtin extends Function {
    private final String signature;
    private final int arity;
    private final java.util.function.Function<Object[], Object> body;

    Builtin(String signature, int arity, java.util.function.Function<Object[], Object> body) {
      this.signature = signature;
      this.arity = arity;
      this.body = body;
    }

    @Override
    public int arity() {
      return arity;
    }

    @Override
    public String signature() {
      return signature;
    }

    @Override
    protected Object adapt(Object self, Object[] arguments) {
      return arguments.length == arity ? body.apply(arguments) : super.adapt(self, arguments);
    }
  }
}
