package org.quenda.launcher;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleNameEndingWith;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quenda.results.access.Access;
import org.quenda.sheets.stands.BadRow;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;
import org.quenda.simulator.Warning;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.quenda");

  /**
   * From the bottom up. The services, which share the top with the launcher, have their own rule.
   */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("simulator"),
          List.of("optimizer"),
          List.of("messages"),
          List.of("events"),
          List.of("planning", "studies", "maps"),
          List.of("sheets"),
          List.of("documents", "feeds", "operations"),
          List.of("http", "kafka"),
          List.of("results", "worker", "simulation"),
          List.of("launcher"));

  private static final String JSON_TREE =
      "com\\.fasterxml\\.jackson\\.databind\\.(JsonNode|node\\..*)";

  @Test
  void aModuleUsesOnlyThoseBelowIt() {
    List<String> below = new ArrayList<>();
    for (List<String> layer : LAYERS) {
      for (String module : layer) {
        noClasses()
            .that()
            .resideInAPackage(packageOf(module))
            .should()
            .dependOnClassesThat(
                resideInAPackage("org.quenda..")
                    .and(resideOutsideOfPackage(packageOf(module)))
                    .and(resideOutsideOfPackages(below.toArray(String[]::new))))
            .check(CODE);
      }
      layer.forEach(module -> below.add(packageOf(module)));
    }
    classes()
        .should()
        .resideInAnyPackage(below.toArray(String[]::new))
        .as("every module has a layer")
        .check(CODE);
  }

  @Test
  void theDomainKnowsNoSqlHttpJsonFileOrOptimizer() {
    classes()
        .that()
        .resideInAnyPackage("org.quenda.planning..", "org.quenda.studies..")
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(
                    "org.quenda.planning..",
                    "org.quenda.studies..",
                    "org.quenda.simulator..",
                    "org.quenda.events",
                    "org.quenda.messages",
                    "java.lang..",
                    "java.math",
                    "java.nio",
                    "java.time..",
                    "java.text",
                    "java.util..",
                    "org.apache.commons.math3..",
                    "org.ojalgo..",
                    "org.jspecify..")
                .and(not(simpleNameEndingWith("Json"))))
        .check(CODE);
  }

  @Test
  void onlyTheEdgesOfTheResultsServiceHandleJsonTrees() {
    noClasses()
        .that()
        .resideInAPackage("org.quenda.results..")
        .and()
        .resideOutsideOfPackage("org.quenda.results.backup")
        .and()
        .haveNameNotMatching(".*(Resource|Store|Json|Listener|Migration)(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(JSON_TREE)
        .check(CODE);
  }

  @Test
  void onlyStoresMigrationsAndTheBackupRunSql() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.quenda.results.backup", "org.quenda.results.database")
        .and()
        .haveNameNotMatching(".*(Store|Migration)(\\$.*)?")
        .should()
        .callMethodWhere(
            target(owner(equivalentTo(Handle.class)))
                .and(target(nameMatching("select|execute|create.*|prepareBatch"))))
        .check(CODE);
  }

  @Test
  void thePagesHoldNoSqlAndNoAccessCheck() {
    noClasses()
        .that()
        .resideInAPackage("org.quenda.results.pages..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.jdbi..")
                .or(resideInAPackage("org.quenda..").and(simpleNameEndingWith("Store"))))
        .orShould()
        .callMethodWhere(
            target(owner(equivalentTo(Access.class))).and(not(target(nameMatching("user|group")))))
        .check(CODE);
  }

  /**
   * The constructors that take English are released, but a sentence made with one could not be
   * translated.
   */
  @Test
  void everyErrorAndWarningHasACode() {
    noClasses()
        .should()
        .callConstructor(InvalidInputException.class, String.class, String.class)
        .orShould()
        .callConstructor(Warning.class, String.class, String.class)
        .orShould()
        .callConstructor(BadRow.class, String.class, int.class, String.class, String.class)
        .check(CODE);
  }

  @Test
  void nothingButTheirOwnPackageUsesTheAdaptersOfReleasedPlanTypes() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.quenda.sheets.plans")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.quenda.sheets.plans")
        .check(CODE);
  }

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
        .onlyDependOnClassesThat(
            resideInAnyPackage(
                    cores[0],
                    cores[1],
                    "java.lang..",
                    "java.math",
                    "java.util..",
                    "jdk.incubator.vector",
                    "org.apache.commons.math3..",
                    "org.jspecify..",
                    "com.google.auto.service")
                .or(equivalentTo(Serializable.class)))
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

  private static String packageOf(String module) {
    return "org.quenda." + module + "..";
  }
}
