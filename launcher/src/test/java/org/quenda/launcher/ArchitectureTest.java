package org.quenda.launcher;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quenda.simulator.Species;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.quenda");

  @ParameterizedTest
  @ValueSource(strings = {"org.quenda.simulation..", "org.quenda.worker..", "org.quenda.results.."})
  void noServiceDependsOnAnothersCode(String service) {
    classes()
        .that()
        .resideInAPackage(service)
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAnyPackage(service, "org.quenda.launcher..")
        .check(CODE);
  }

  @Test
  void everySearchRunsInAWorker() {
    noClasses()
        .that()
        .resideInAnyPackage("org.quenda.results..", "org.quenda.simulation..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.quenda.optimizer..")
        .check(CODE);
  }

  @Test
  void theCoresKnowNoFrameworkFileOrJson() {
    String[] cores = {"org.quenda.simulator..", "org.quenda.optimizer.."};
    classes()
        .that()
        .resideInAnyPackage(cores)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            cores[0],
            cores[1],
            "java.lang..",
            "java.math",
            "java.util..",
            "jdk.incubator.vector",
            "org.apache.commons.math3..",
            "org.jspecify..",
            "com.google.auto.service")
        .check(CODE);
  }

  @Test
  void noCodeNamesASpeciesButTheDefault() {
    classes()
        .that()
        .implement(Species.class)
        .and()
        .doNotBelongToAnyOf(Species.DEFAULT.getClass())
        .should()
        .onlyHaveDependentClassesThat()
        .implement(Species.class)
        .check(CODE);
  }
}
