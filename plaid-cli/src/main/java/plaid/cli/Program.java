package plaid.cli;

import java.util.Optional;
import java.util.SortedMap;
import plaid.compiler.Compilation.EntryPoint;

/**
 * The outcome of a build that met no error.
 *
 * @param files classes, or Java source if the build stopped there, and resources, by relative path
 */
record Program(SortedMap<String, byte[]> files, Optional<EntryPoint> entryPoint) {}
