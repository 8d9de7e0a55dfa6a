package plaid.compiler.build;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import org.jspecify.annotations.Nullable;

/** Reads the class path from disk, and keeps the classes that javac writes. */
final class MemoryFileManager extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final SortedMap<String, byte[]> classes = new TreeMap<>();

  MemoryFileManager(StandardJavaFileManager disk) {
    super(disk);
  }

  SortedMap<String, byte[]> classes() {
    return classes;
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, @Nullable FileObject sibling) {
    String path = className.replace('.', '/') + kind.extension;
    return new SimpleJavaFileObject(MemoryUrls.uri(path), kind) {
      @Override
      public OutputStream openOutputStream() {
        return new ByteArrayOutputStream() {
          @Override
          public void close() {
            classes.put(path, toByteArray());
          }
        };
      }
    };
  }
}
