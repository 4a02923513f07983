package org.quenda.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Builds jars with the JDK's own tools, and compares their APIs with japicmp. */
final class Jars {
  /** The jars whose API is compared, and the class path that they need. */
  record Version(List<Path> jars, List<Path> classPath) {}

  private Jars() {}

  /** Compiles every Java file under {@code sources} into {@code jar}. */
  static void compile(Path sources, List<Path> classPath, Path jar) throws IOException {
    Path classes = Files.createTempDirectory(jar.getParent(), "classes");
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8);
        Stream<Path> all = Files.walk(sources)) {
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
      files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
      StringWriter errors = new StringWriter();
      boolean compiled =
          compiler
              .getTask(
                  errors,
                  files,
                  null,
                  List.of(
                      "-proc:none",
                      "-source",
                      "17",
                      "-target",
                      "17",
                      "--add-modules=jdk.incubator.vector"),
                  null,
                  files.getJavaFileObjectsFromPaths(
                      all.filter(file -> file.toString().endsWith(".java")).toList()))
              .call();
      assertThat(compiled).as("%s", errors).isTrue();
    }
    int status =
        java.util.spi.ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, "-cf", jar.toString(), "-C", classes.toString(), ".");
    assertThat(status).as("the exit status of jar").isZero();
  }

  /**
   * Returns japicmp's report on each public type that would break a program, when it is linked or
   * when it is compiled again.
   */
  static List<String> incompatibilities(Version released, Version current) {
    JarArchiveComparatorOptions comparing = new JarArchiveComparatorOptions();
    comparing.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    comparing.setOldClassPath(released.classPath().stream().map(Path::toString).toList());
    comparing.setNewClassPath(current.classPath().stream().map(Path::toString).toList());
    List<JApiClass> types =
        new JarArchiveComparator(comparing).compare(archives(released), archives(current));
    assertThat(types).as("the released types").anyMatch(type -> type.getOldClass().isPresent());
    return types.stream()
        .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
        .map(Jars::report)
        .toList();
  }

  private static String report(JApiClass type) {
    Options reporting = Options.newDefault();
    reporting.setOutputOnlyModifications(true);
    return new StdoutOutputGenerator(reporting, new ArrayList<>(List.of(type))).generate();
  }

  private static List<JApiCmpArchive> archives(Version version) {
    return version.jars().stream().map(jar -> new JApiCmpArchive(jar.toFile(), "n.a.")).toList();
  }
}
