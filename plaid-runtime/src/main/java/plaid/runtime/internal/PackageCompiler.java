package plaid.runtime.internal;

/** A class loader that can compile a package's source when a running program asks for it. */
public interface PackageCompiler {
  /**
   * Makes the package's classes and description available, if its source can be found.
   *
   * @throws LinkException if the source has errors
   */
  void compile(String packageName);
}
