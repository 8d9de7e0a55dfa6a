package plaid.runtime.internal;

/** The packages of a REPL session, which count as loaded before any of their code has run. */
public final class SessionPackages {
  private final Packages packages;

  public SessionPackages(ClassLoader loader) {
    this.packages = Packages.of(loader);
  }

  /** Makes a package's states known, to calls that may wait for them and to errors. */
  public void add(String packageName) {
    packages.describe(packageName);
  }

  /** Initialises a package and those that it imports. */
  public void initialize(String packageName) {
    packages.initialize(packageName);
  }
}
