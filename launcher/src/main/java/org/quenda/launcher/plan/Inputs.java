package org.quenda.launcher.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.quenda.launcher.OutputFile;
import org.quenda.launcher.WrongCall;
import org.quenda.simulator.message.Message;

/** The files that a command reads, which none of its outputs may replace. */
record Inputs(List<Path> files) {
  static Inputs of(Path standsFile, StandsOptions stands, TablesOptions tables) {
    List<Path> files = new ArrayList<>(stands.otherFiles());
    tables.file().ifPresent(files::add);
    return new Inputs(files).and(standsFile);
  }

  Inputs and(Path other) {
    return new Inputs(Stream.concat(files.stream(), Stream.of(other)).toList());
  }

  /** Refuses an output that is a folder, an input, or not to be written. Makes its folder. */
  void requireOtherFile(Path output, Message otherwise) throws IOException {
    boolean unfit = Files.isDirectory(output);
    for (Path input : files) {
      unfit |= OutputFile.isSame(output, input);
    }
    if (unfit) {
      throw new WrongCall(otherwise);
    }
    Files.createDirectories(Objects.requireNonNull(output.toAbsolutePath().getParent()));
    OutputFile.requireWritable(output);
  }
}
