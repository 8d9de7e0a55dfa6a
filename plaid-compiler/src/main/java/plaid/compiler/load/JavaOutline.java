package plaid.compiler.load;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A class as its Java source declares it, without what it inherits.
 *
 * @param supertypes as they are written, without type arguments
 * @param fields the public static ones
 * @param methods the public static ones
 * @param members its member classes of any access, by simple name
 * @param isComplete false if the compiled class may declare more
 */
record JavaOutline(
    boolean isPublic,
    boolean isInterface,
    List<String> supertypes,
    Set<String> fields,
    Set<String> methods,
    Map<String, JavaOutline> members,
    boolean isComplete) {

  /**
   * The outline of a source file.
   *
   * @param imports the names that it imports, of which those on demand end in {@code .*}
   * @param classes its top-level classes, by simple name
   */
  record File(String packageName, List<String> imports, Map<String, JavaOutline> classes) {}
}
