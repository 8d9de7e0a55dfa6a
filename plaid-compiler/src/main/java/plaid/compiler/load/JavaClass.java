package plaid.compiler.load;

import java.util.Map;
import java.util.Set;

/**
 * What the compiler knows of a Java class.
 *
 * @param staticMembers its public static fields and methods
 * @param heritable those of them that a subtype has too: all but an interface's methods
 * @param nested the binary names of its public member classes, by simple name
 * @param isComplete false if it may have members besides these
 */
public record JavaClass(
    String binaryName,
    boolean isInterface,
    Set<String> staticMembers,
    Set<String> heritable,
    Map<String, String> nested,
    boolean isComplete) {

  /** A class that exists but cannot be examined, so that any use of it is let pass. */
  static JavaClass opaque(String binaryName) {
    return new JavaClass(binaryName, true, Set.of(), Set.of(), Map.of(), false);
  }
}
