package org.queuecheck.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The arrows between the modules, and the line between public and internal. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.queuecheck");

  /** A module may use those that it points to, and whatever they may use. */
  private static final Map<String, List<String>> ARROWS =
      Map.of(
          "core",
          List.of(),
          "simulation",
          List.of("core"),
          "analytic",
          List.of("core"),
          "gpss",
          List.of("simulation"),
          "validation",
          List.of("gpss", "analytic"),
          "reports",
          List.of("validation"),
          "fitting",
          List.of("core"),
          "cli",
          List.of("reports", "fitting"),
          "spark",
          List.of("simulation"));

  static Stream<String> modules() {
    return ARROWS.keySet().stream().sorted();
  }

  @ParameterizedTest
  @MethodSource("modules")
  void aModuleUsesOnlyWhatItsArrowsReach(String module) {
    List<String> allowed = reachableFrom(module).toList();
    noClasses()
        .that()
        .resideInAnyPackage(packages(Stream.of(module)))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(modules().filter(other -> !allowed.contains(other))))
        .allowEmptyShould(true)
        .check(PRODUCT);
  }

  @Test
  void everyClassBelongsToAModule() {
    noClasses().should().resideOutsideOfPackages(packages(modules())).check(PRODUCT);
  }

  @Test
  void onlyReportsAndFittingUseTablesaw() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(Stream.of("reports", "fitting")))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("tech.tablesaw..")
        .check(PRODUCT);
  }

  @Test
  void noPublicSignatureExposesAnInternalType() {
    List<JavaClass> published = PRODUCT.stream().filter(ArchitectureTest::isPublished).toList();
    assertThat(published).isNotEmpty();
    assertThat(published.stream().flatMap(ArchitectureTest::leaks)).isEmpty();
  }

  private static Stream<String> leaks(JavaClass type) {
    var header = new ArrayList<JavaType>(type.getInterfaces());
    type.getSuperclass().ifPresent(header::add);
    header.addAll(type.getTypeParameters());
    return Stream.concat(
        leaks(type.getName(), header),
        type.getAllMembers().stream()
            .filter(ArchitectureTest::isVisible)
            .flatMap(member -> leaks(member.getFullName(), signature(member))));
  }

  private static Stream<String> leaks(String owner, List<JavaType> signature) {
    return signature.stream()
        .flatMap(type -> type.getAllInvolvedRawTypes().stream())
        .filter(ArchitectureTest::isInternal)
        .map(type -> owner + " exposes " + type.getName());
  }

  private static List<JavaType> signature(JavaMember member) {
    var types = new ArrayList<JavaType>(member.getAllInvolvedRawTypes());
    if (member instanceof JavaCodeUnit code) {
      types.addAll(code.getExceptionTypes());
    }
    return types;
  }

  private static boolean isPublished(JavaClass type) {
    return isVisible(type)
        && !isInternal(type)
        && type.getEnclosingClass().map(ArchitectureTest::isPublished).orElse(true);
  }

  private static boolean isVisible(HasModifiers element) {
    return !Collections.disjoint(
        element.getModifiers(), Set.of(JavaModifier.PUBLIC, JavaModifier.PROTECTED));
  }

  private static boolean isInternal(JavaClass type) {
    return type.getName().matches("org\\.queuecheck\\..*\\binternal\\..*");
  }

  private static Stream<String> reachableFrom(String module) {
    return Stream.concat(
        Stream.of(module), ARROWS.get(module).stream().flatMap(ArchitectureTest::reachableFrom));
  }

  private static String[] packages(Stream<String> modules) {
    return modules.map(module -> "org.queuecheck." + module + "..").toArray(String[]::new);
  }
}
