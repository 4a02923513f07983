package org.quenda.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.w3c.dom.NodeList;

/** Holds the public API of the libraries to that of the release, in binary and in source. */
class ReleasedApiIT {
  private static final List<Path> CLASS_PATH =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .filter(entry -> entry.endsWith(".jar"))
          .map(Path::of)
          .toList();

  @TempDir Path folder;

  @ParameterizedTest
  @FieldSource("org.quenda.compatibility.Release#LIBRARIES")
  void aProgramWrittenForTheReleaseStillLinksAndCompiles(String library) throws Exception {
    requireHistory(library);
    List<Path> thirdParty = CLASS_PATH.stream().filter(jar -> !isBuiltHere(jar)).toList();
    List<Path> released = Release.jars(thirdParty);

    // A type may move to a module that its library depends on: the library's users still get it.
    List<Path> current = withDependencies(library).stream().map(ReleasedApiIT::jarOf).toList();
    assertThat(
            Jars.incompatibilities(
                new Jars.Version(
                    List.of(released.get(Release.LIBRARIES.indexOf(library))),
                    Stream.concat(released.stream(), thirdParty.stream()).toList()),
                new Jars.Version(current, CLASS_PATH)))
        .isEmpty();
  }

  @Test
  void theComparisonFindsBinaryAndSourceBreaksButAllowsAdditions() throws IOException {
    Jars.Version released = classWith("public void thin() {}");

    assertThat(Jars.incompatibilities(released, classWith("public void fell() {}")))
        .singleElement()
        .asString()
        .contains("REMOVED METHOD", "thin()");
    assertThat(
            Jars.incompatibilities(released, classWith("public void thin() throws Exception {}")))
        .singleElement()
        .asString()
        .contains("NEW EXCEPTION");
    assertThat(
            Jars.incompatibilities(
                released, classWith("@Deprecated public void thin() {} public void fell() {}")))
        .isEmpty();
  }

  private static void requireHistory(String library) throws InterruptedException {
    if (!Release.isInHistory()) {
      String reason =
          "The API of %s is not compared with the release: that needs git, and commit %s in this clone's history."
              .formatted(library, Release.COMMIT);
      assertThat(System.getenv("QUENDA_TEST_HISTORY")).as(reason).isNotEqualTo("required");
      System.out.println(reason);
      abort(reason);
    }
  }

  /** Returns a module, and each of Quenda's modules that a program gets by depending on it. */
  private static Set<String> withDependencies(String module) throws Exception {
    NodeList direct =
        (NodeList)
            XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                    "/project/dependencies/dependency[groupId='org.quenda' and not(scope or optional)]/artifactId",
                    DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(Path.of("..", module, "pom.xml").toFile()),
                    XPathConstants.NODESET);
    Set<String> modules = new LinkedHashSet<>(List.of(module));
    for (int i = 0; i < direct.getLength(); i++) {
      modules.addAll(withDependencies(direct.item(i).getTextContent()));
    }
    return modules;
  }

  private static boolean isBuiltHere(Path jar) {
    return jar.getParent().endsWith("target");
  }

  private static Path jarOf(String module) {
    return CLASS_PATH.stream()
        .filter(jar -> jar.getParent().endsWith(Path.of(module, "target")))
        .findFirst()
        .orElseThrow(() -> new AssertionError(module + " was not built in this run. Add -am."));
  }

  private Jars.Version classWith(String members) throws IOException {
    Path sources = Files.createTempDirectory(folder, "version");
    Files.writeString(sources.resolve("Stand.java"), "public class Stand {" + members + "}");
    Path jar = sources.resolve("stand.jar");
    Jars.compile(sources, List.of(), jar);
    return new Jars.Version(List.of(jar), List.of(jar));
  }
}
