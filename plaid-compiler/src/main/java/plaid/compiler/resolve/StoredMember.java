package plaid.compiler.resolve;

/**
 * The definition of a member that comes from a compiled package: where its effect is to be found.
 *
 * @param packageName the package that declares it, which need not be that of the state
 */
public record StoredMember(String packageName, String id) {}
