package plaid.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Users' classes link to the Java API and to the runtime members that generated code can name. A
 * list of them only grows: {@code -Dsnapshots=update} adds to it, and nothing takes from it.
 */
class ReleasedMembersTest {
  private static final Path LIST = Path.of("src/test/released/members.txt");

  private final Set<Class<?>> visited = new HashSet<>();
  private final SortedSet<String> members = new TreeSet<>();

  @Test
  void everyReleasedMemberIsStillThereAndEveryNewOneIsListed() throws IOException {
    ClassFileImporter importer =
        new ClassFileImporter().withImportOption(new ImportOption.DoNotIncludeTests());
    importer.importPackages("plaid.runtime").stream()
        .filter(type -> type.getPackageName().equals("plaid.runtime"))
        .forEach(type -> visit(type.reflect()));
    importer.importPackages("plaid.compiler.emit", "plaid.compiler.ir").stream()
        .flatMap(type -> type.getReferencedClassObjects().stream())
        .forEach(reference -> visit(reference.getValue().reflect()));
    SortedSet<String> listed = new TreeSet<>(Files.readAllLines(LIST));
    if ("update".equals(System.getProperty("snapshots"))) {
      listed.addAll(members);
      Files.write(LIST, listed);
    }

    assertThat(members).as("released members").containsAll(listed);
    assertThat(listed).as("the list, which -Dsnapshots=update adds to").containsAll(members);
  }

  private void visit(Class<?> type) {
    if (type == null
        || !type.getName().startsWith("plaid.runtime.")
        || type.getName().startsWith("plaid.runtime.internal.model.")
        || !visited.add(type)) {
      return;
    }
    visit(type.getSuperclass());
    List<Member> declared =
        Stream.<Member[]>of(
                type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
            .flatMap(Stream::of)
            .filter(member -> !member.isSynthetic())
            .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
            .toList();
    for (Member member : declared) {
      members.add(
          member
              .toString()
              .replaceAll("plaid\\.runtime\\.(internal\\.)?|java\\.lang\\.|synchronized ", ""));
      visit(
          member instanceof Method method
              ? method.getReturnType()
              : member instanceof Field field ? field.getType() : null);
    }
  }
}
