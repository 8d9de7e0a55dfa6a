package plaid.compiler.load;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the compiler knows of a Java class.
 *
 * @param staticMembers its public static fields and methods; null if they cannot all be known
 * @param nested the binary names of its member classes, by simple name
 */
public record JavaClass(
    String binaryName,
    boolean isInterface,
    @Nullable Set<String> staticMembers,
    Map<String, String> nested) {}
