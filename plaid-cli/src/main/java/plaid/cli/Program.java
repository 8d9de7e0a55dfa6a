package plaid.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import plaid.compiler.Compilation.EntryPoint;
import plaid.compiler.TestFile;
import plaid.compiler.disk.Probe;

/**
 * The outcome of a build that met no error.
 *
 * @param files classes, or Java source if the build stopped there, and resources, by relative path
 * @param outdated package descriptions on the path that it must not be run with
 * @param warnings as they were shown
 * @param probes what the build saw of the file system
 * @param tests empty unless the build was for testing, which is never cached
 */
record Program(
    SortedMap<String, byte[]> files,
    List<Path> outdated,
    Optional<EntryPoint> entryPoint,
    List<String> warnings,
    List<Probe> probes,
    List<TestFile> tests) {}
