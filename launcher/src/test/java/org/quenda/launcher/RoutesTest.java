package org.quenda.launcher;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The role matrix, routes.txt, holds every route in the code, and agrees with openapi.yaml. */
class RoutesTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.quenda");

  /** A parameter that stands for a few fixed words, such as {what:figures|residuals}. */
  private static final Pattern CHOICE = Pattern.compile("\\{\\w+: *([\\w-]+(\\|[\\w-]+)+)}");

  @Test
  void theMatrixHasALineForEachRouteInTheCode() throws IOException {
    List<String> inCode =
        CODE.stream()
            // An interface with routes is a client of another service.
            .filter(type -> !type.isInterface())
            .flatMap(type -> type.getMethods().stream())
            .filter(
                method ->
                    method.isMetaAnnotatedWith(HttpMethod.class)
                        || method.isAnnotatedWith(Path.class))
            .map(RoutesTest::routeOf)
            .flatMap(RoutesTest::withEachChoice)
            .map(RoutesTest::withoutParameterNames)
            .distinct()
            .toList();

    assertThat(Route.all())
        .map(route -> withoutParameterNames(route.toString()))
        .as("launcher/src/test/resources/routes.txt")
        .containsExactlyInAnyOrderElementsOf(inCode);
  }

  @Test
  void noRouteIsDeclaredWhereTheMatrixWouldMissIt() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveFullyQualifiedName("io.vertx.ext.web.Router")
        .orShould()
        .beAssignableTo(
            DescribedPredicate.describe(
                "an interface with routes",
                type -> type.isInterface() && type.isAnnotatedWith(Path.class)))
        .check(CODE.that(DescribedPredicate.describe("are classes", type -> !type.isInterface())));
  }

  @Test
  void theOpenApiFileGivesEachRouteOfTheApiWithItsRole() throws IOException {
    JsonNode file = new YAMLMapper().readTree(new File("../events/api/openapi.yaml"));
    List<Route> documented = new ArrayList<>();
    for (Map.Entry<String, JsonNode> path : file.get("paths").properties()) {
      for (Map.Entry<String, JsonNode> operation : path.getValue().properties()) {
        if (!operation.getKey().equals("parameters")) {
          JsonNode secured = operation.getValue().has("security") ? operation.getValue() : file;
          documented.add(
              new Route(
                  secured.at("/security/0/signIn/0").asText("anyone"),
                  operation.getKey().toUpperCase(Locale.ROOT),
                  "/api/v1" + path.getKey()));
        }
      }
    }
    assertThat(Route.all())
        .filteredOn(Route::isApi)
        .containsExactlyInAnyOrderElementsOf(documented);
  }

  private static String routeOf(JavaMethod method) {
    String verb =
        method.getAnnotations().stream()
            .flatMap(
                annotation ->
                    annotation.getRawType().tryGetAnnotationOfType(HttpMethod.class).stream())
            .map(HttpMethod::value)
            .findFirst()
            .orElseThrow(() -> new AssertionError(method.getFullName() + " has no HTTP method"));
    String path =
        method.getOwner().getAnnotationOfType(Path.class).value()
            + method.tryGetAnnotationOfType(Path.class).map(own -> "/" + own.value()).orElse("");
    return verb + " " + ("/" + path).replaceAll("/+", "/");
  }

  private static Stream<String> withEachChoice(String route) {
    Matcher choice = CHOICE.matcher(route);
    return choice.find()
        ? Stream.of(choice.group(1).split("\\|", -1))
            .flatMap(word -> withEachChoice(CHOICE.matcher(route).replaceFirst(word)))
        : Stream.of(route);
  }

  private static String withoutParameterNames(String route) {
    return route.replaceAll("\\{[^}]*}", "{}");
  }
}
