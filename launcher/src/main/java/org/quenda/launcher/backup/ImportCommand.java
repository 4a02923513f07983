package org.quenda.launcher.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.quenda.launcher.Console;
import org.quenda.results.backup.Restore;
import org.quenda.simulator.message.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code quenda import}. */
@Command(
    name = "import",
    description = "Restores what export wrote, into an empty database of either kind.",
    footer = {
      "%nExample:",
      "  ./quenda import backup.zip --database jdbc:postgresql://localhost/quenda"
    })
public final class ImportCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = "The zip file to read.")
  private Path file = Path.of("");

  @Mixin private StoreOptions store = new StoreOptions();

  public ImportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new NoSuchFileException(file.toString());
    }
    Message contents = store.run(false, database -> Restore.from(file, database));
    console.say(Message.of("import-done", "file", file.toString(), "contents", contents));
    return 0;
  }
}
