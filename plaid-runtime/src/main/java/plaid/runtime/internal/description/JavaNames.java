package plaid.runtime.internal.description;

/** The part of the naming of generated classes that the compiler and the runtime must agree on. */
public final class JavaNames {
  /**
   * Ends the name of a compiled file's class. The classes nested in it have no {@code $} of their
   * own.
   */
  public static final String FILE_SUFFIX = "$plaid";

  /** What a stored module's description has in the place of a class's name, before its own name. */
  public static final String IMAGE_PREFIX = "image:";

  private JavaNames() {}

  /** The compiled file's class that a class is, or is nested in; any other name is unchanged. */
  public static String fileClassOf(String binaryName) {
    int suffix = binaryName.indexOf(FILE_SUFFIX, binaryName.lastIndexOf('.') + 1);
    return suffix < 0 ? binaryName : binaryName.substring(0, suffix + FILE_SUFFIX.length());
  }
}
