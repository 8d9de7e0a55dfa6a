package plaid.runtime.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import plaid.runtime.ArgumentException;
import plaid.runtime.LinkException;
import plaid.runtime.internal.description.DescriptionFormat;
import plaid.runtime.internal.description.JavaNames;
import plaid.runtime.internal.description.PackageDescription;
import plaid.runtime.internal.description.PackageDescription.Export;
import plaid.runtime.internal.description.PackageDescription.FileClass;
import plaid.runtime.internal.description.PackageDescription.Kind;
import plaid.runtime.internal.description.Words;
import plaid.runtime.internal.model.Member;

/**
 * A {@link ModuleImage} in a jar.
 *
 * <p>The jar describes the package like any other, so programs can import it and {@code plaid} can
 * run it. The image and a copy of every Plaid package that its code needs, but the library, lie in
 * a directory of their own, where they cannot clash with the program that loads them.
 */
final class ImageJar {
  private static final String MAGIC = "plaid-image";
  private static final String NODES = "nodes";

  private ImageJar() {}

  private static String directory(String packageName) {
    return "META-INF/plaid-images/" + packageName + "/";
  }

  static void write(String packageName, ModuleImage image, Path jar) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    StringBuilder nodes =
        new StringBuilder(Words.line(List.of(MAGIC, Integer.toString(DescriptionFormat.VERSION))));
    try {
      for (int i = 0; i < image.nodes().size(); i++) {
        List<String> node = image.nodes().get(i);
        nodes.append(Words.line(node));
        Object live = image.live().get(i);
        if (node.get(0).equals("shared")) {
          throw new ArgumentException(
              "cannot write "
                  + packageName
                  + " to a jar: it is linked with "
                  + node.get(1)
                  + "\na jar holds modules, objects, functions written in Plaid, numbers and strings; make anything else in a module's field");
        } else if (node.get(0).equals("module") || node.get(0).equals("default")) {
          copyPackage(image.origin(live), node.get(1), directory(packageName), files);
        } else if (node.get(0).equals("class")
            && node.get(1).equals(ModuleImage.NONE)
            && node.get(2).contains(JavaNames.FILE_SUFFIX)) {
          Packages home =
              Packages.of(live instanceof Class<?> type ? type.getClassLoader() : image.loader());
          copyPackage(
              home,
              home.file(JavaNames.fileClassOf(node.get(2))).packageName(),
              directory(packageName),
              files);
        }
      }
      files.put(directory(packageName) + NODES, nodes.toString().getBytes(StandardCharsets.UTF_8));
      files.put(
          PackageDescription.resourceName(packageName),
          DescriptionFormat.write(describe(packageName, image)).getBytes(StandardCharsets.UTF_8));
      replace(jar, files);
    } catch (IOException e) {
      throw new LinkException("cannot write " + packageName + " to " + jar + ": " + e);
    }
  }

  private static void copyPackage(
      Packages from, String name, String directory, Map<String, byte[]> files) throws IOException {
    String description = directory + PackageDescription.resourceName(name);
    if (name.startsWith("plaid.") || files.containsKey(description)) {
      return;
    }
    PackageDescription whole = PackageDescription.merge(from.describe(name));
    files.put(description, DescriptionFormat.write(whole).getBytes(StandardCharsets.UTF_8));
    for (FileClass file : whole.files()) {
      if (file.className().startsWith(JavaNames.IMAGE_PREFIX)) {
        throw new ArgumentException(
            "cannot copy "
                + name
                + " into a jar, since it is a stored package itself\nlink an instance of it instead of importing it");
      }
      for (Class<?> type : from.file(file.className()).getClass().getNestMembers()) {
        String classFile = type.getName().replace('.', '/') + ".class";
        files.put(directory + classFile, Packages.read(from.loader(), classFile));
      }
    }
    for (String imported : whole.imports()) {
      copyPackage(from, imported, directory, files);
    }
  }

  /**
   * The package's public names are the members of its module, less those that wait to be linked.
   */
  private static PackageDescription describe(String packageName, ModuleImage image) {
    String className = JavaNames.IMAGE_PREFIX + packageName;
    Shape shape = ImageReader.instantiate(image).shape;
    List<Export> exports = new ArrayList<>();
    for (String name : shape.names()) {
      Member member = Objects.requireNonNull(shape.visible(name));
      if (member.definition() instanceof ModuleMember own) {
        if (own.role == ModuleMember.Role.DECLARATION) {
          Export original = own.module.export(own.name);
          exports.add(new Export(name, original.kind(), className, original.detail()));
        }
      } else if (member.concrete()) {
        Kind kind = Members.isVar(member, shape) ? Kind.VAR : Kind.VAL;
        exports.add(new Export(name, kind, className, List.of()));
      }
    }
    return new PackageDescription(
        packageName,
        List.of(new FileClass(className, true)),
        List.of(),
        List.of(),
        exports,
        List.of(),
        Map.of(),
        Map.of());
  }

  /** Writes beside the jar and then renames, so that a failure leaves the earlier jar whole. */
  private static void replace(Path jar, SortedMap<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    }
    Path temporary = jar.resolveSibling("." + jar.getFileName() + "." + UUID.randomUUID());
    try {
      Files.write(temporary, bytes.toByteArray());
      Files.move(temporary, jar, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** The image that a package is, or null if it is an ordinary one. */
  static @Nullable ModuleImage read(Packages packages, String packageName) {
    if (packages.describe(packageName).stream()
        .flatMap(part -> part.files().stream())
        .noneMatch(file -> file.className().startsWith(JavaNames.IMAGE_PREFIX))) {
      return null;
    }
    try {
      String text =
          new String(
              Packages.read(packages.loader(), directory(packageName) + NODES),
              StandardCharsets.UTF_8);
      List<List<String>> nodes = text.lines().skip(1).map(Words::of).toList();
      return new ModuleImage(
          nodes, Map.of(), new ImageLoader(packages.loader(), directory(packageName)));
    } catch (IOException e) {
      throw DescriptionFormat.damaged("the jar of " + packageName);
    }
  }

  /** Loads the copies of packages in an image's directory, in preference to its parent's. */
  private static final class ImageLoader extends ClassLoader {
    private static final AtomicLong COUNT = new AtomicLong();

    private final String directory;

    ImageLoader(ClassLoader parent, String directory) {
      super("plaid-image-" + COUNT.incrementAndGet(), parent);
      this.directory = directory;
    }

    @Override
    public @Nullable URL getResource(String name) {
      URL own = getParent().getResource(directory + name);
      return own != null ? own : getParent().getResource(name);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
      URL own = getParent().getResource(directory + name);
      return own != null ? Collections.enumeration(List.of(own)) : getParent().getResources(name);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      String file = directory + name.replace('.', '/') + ".class";
      boolean own = name.contains(JavaNames.FILE_SUFFIX) && getParent().getResource(file) != null;
      return own ? defineFrom(name, file) : super.loadClass(name, resolve);
    }

    private synchronized Class<?> defineFrom(String name, String file)
        throws ClassNotFoundException {
      Class<?> loaded = findLoadedClass(name);
      try {
        byte[] code = loaded == null ? Packages.read(getParent(), file) : new byte[0];
        return loaded != null ? loaded : defineClass(name, code, 0, code.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }
}
