package org.cifmodsynth.release;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import org.cifmodsynth.core.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The arrows between the bundles, and between the packages inside them. */
class ArchitectureTest {
  private static final String BUNDLES = "org.cifmodsynth.release.Release#bundles";
  private static final String PIPELINE = "org.cifmodsynth.core.internal.pipeline";
  private static final String[] PLAIN_JAVA = {
    "org.cifmodsynth.cif..",
    "org.cifmodsynth.core..",
    "org.cifmodsynth.report..",
    "org.cifmodsynth.commands.."
  };
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importPaths(Release.bundles().stream().map(Release.Bundle::classes).toList());

  @Test
  void dataGoesOneWay() {
    var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (Release.Bundle bundle : Release.bundles()) {
      String layer = bundle.name().substring("org.cifmodsynth.".length());
      layers = layers.layer(layer).definedBy(bundle.name() + "..");
    }
    layers
        .whereLayer("cif")
        .mayNotAccessAnyLayer()
        .whereLayer("core")
        .mayOnlyAccessLayers("cif")
        .whereLayer("report")
        .mayOnlyAccessLayers("cif", "core")
        .whereLayer("commands")
        .mayOnlyAccessLayers("cif", "core", "report")
        .whereLayer("escet")
        .mayOnlyAccessLayers("cif", "core", "report", "commands")
        .whereLayer("resources")
        .mayOnlyBeAccessedByLayers("ui")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("ui")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  /**
   * An API package has both the entry class and the results, so it stands above and below. The
   * generated parser is the middle of {@code parse}, which calls it and holds its actions.
   */
  @Test
  void internalPackagesFormNoCycle() {
    slices()
        .matching("org.cifmodsynth.(**)")
        .should()
        .beFreeOfCycles()
        .check(
            CLASSES.that(
                resideInAnyPackage("..internal..")
                    .and(not(resideInAnyPackage("..cif.internal.grammar")))));
  }

  @Test
  void nothingInTheCoreCallsBackIntoThePipeline() {
    noClasses()
        .that()
        .resideInAPackage("org.cifmodsynth.core.internal..")
        .and()
        .resideOutsideOfPackage(PIPELINE)
        .should()
        .dependOnClassesThat(resideInAnyPackage(PIPELINE).or(type(Synthesizer.class)))
        .check(CLASSES);
  }

  @Test
  void everyClassOfTheReaderAndTheCoreHasRoomForItsJob() {
    noClasses()
        .that()
        .doNotHaveSimpleName("package-info")
        .should()
        .resideInAnyPackage("org.cifmodsynth.cif.internal", "org.cifmodsynth.core.internal")
        .check(CLASSES);
  }

  @Test
  void noNameStandsForTwoClasses() {
    Map<String, List<String>> packages =
        CLASSES.stream()
            .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("package-info"))
            .collect(
                groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getPackageName, toList())));
    packages.values().removeIf(homes -> homes.size() == 1);
    assertEquals(Map.of(), packages);
  }

  @Test
  void frontEndCoreAndReportsRunWithoutEclipse() {
    noClasses()
        .that()
        .resideInAnyPackage(PLAIN_JAVA)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("org.eclipse..", "org.osgi..")
                .and(not(resideInAnyPackage("org.eclipse.elk..", "org.eclipse.emf.."))))
        .check(CLASSES);
  }

  @Test
  void frontEndCoreAndReportsLeaveTheConsoleAlone() {
    noClasses()
        .that()
        .resideInAnyPackage(PLAIN_JAVA)
        .should(ACCESS_STANDARD_STREAMS)
        .check(CLASSES);
  }

  @Test
  void onlyTheUserInterfaceNeedsDisplay() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.cifmodsynth.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse.swt..", "org.eclipse.jface..", "org.eclipse.ui..")
        .check(CLASSES);
  }

  @ParameterizedTest
  @MethodSource(BUNDLES)
  void everyPackageIsEitherExportedOrInternal(Release.Bundle bundle) {
    List<String> notInternal =
        CLASSES.stream()
            .map(type -> type.getPackageName())
            .filter(name -> (name + ".").startsWith(bundle.name() + "."))
            .filter(name -> !name.contains(".internal"))
            .distinct()
            .sorted()
            .toList();
    List<String> exported =
        bundle.header("Export-Package").stream()
            .map(clause -> clause.split(";")[0])
            .filter(name -> !name.contains(".internal"))
            .sorted()
            .toList();
    assertEquals(notInternal, exported);
    assertFalse(bundle.apiPackages().stream().anyMatch(name -> name.contains(".internal")));
  }
}
