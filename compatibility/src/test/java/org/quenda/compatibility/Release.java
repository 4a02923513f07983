package org.quenda.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The released libraries, compiled from their source in git's history and kept under target. */
final class Release {
  static final String COMMIT = "fc78d1797f90ddc78d38e89a6773eb4f942c5cf6";

  /** The modules whose public API is released. Each depends only on those before it. */
  static final List<String> LIBRARIES =
      List.of("simulator-core", "optimizer-core", "events", "spreadsheets");

  private static final Path FOLDER = Path.of("target", "release-" + COMMIT).toAbsolutePath();

  private Release() {}

  /** Returns false if git is not installed, or this copy of the source lacks the commit. */
  static boolean isInHistory() throws InterruptedException {
    try {
      return git("cat-file", "-e", COMMIT) == 0;
    } catch (IOException noGit) {
      return false;
    }
  }

  /** Returns the jar of each library, in the order of {@link #LIBRARIES}. */
  static List<Path> jars(List<Path> thirdParty) throws IOException, InterruptedException {
    List<Path> jars = new ArrayList<>();
    for (String library : LIBRARIES) {
      Path jar = FOLDER.resolve(library + ".jar");
      if (!Files.exists(jar)) {
        compile(library, Stream.concat(jars.stream(), thirdParty.stream()).toList(), jar);
      }
      jars.add(jar);
    }
    return jars;
  }

  private static void compile(String library, List<Path> classPath, Path jar)
      throws IOException, InterruptedException {
    Path archive = Files.createDirectories(FOLDER).resolve(library + "-source.zip");
    assertThat(git("archive", "--output", archive.toString(), COMMIT, library + "/src/main/java"))
        .as("the exit status of git archive")
        .isZero();
    try (FileSystem source = FileSystems.newFileSystem(archive)) {
      Jars.compile(source.getPath("/"), classPath, jar);
    }
  }

  private static int git(String... arguments) throws IOException, InterruptedException {
    return new ProcessBuilder(
            Stream.concat(Stream.of("git", "-C", ".."), Stream.of(arguments)).toList())
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start()
        .waitFor();
  }
}
