package org.quenda.launcher.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.quenda.launcher.Console;
import org.quenda.launcher.WrongCall;
import org.quenda.launcher.server.DataFolder;
import org.quenda.results.backup.Backup;
import org.quenda.simulator.message.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code quenda export}. */
@Command(
    name = "export",
    description = "Backs up everything that a server has stored, into one file.",
    footer = {"%nExample:", "  ./quenda export backup.zip --data quenda-data"})
public final class ExportCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = "The zip file to write.")
  private Path file = Path.of("");

  @Mixin private StoreOptions store = new StoreOptions();

  public ExportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(file)) {
      throw new WrongCall(Message.of("export-bad-target", "file", file.toString()));
    }
    if (DataFolder.owns(store.folder(), file)) {
      throw new WrongCall(Message.of("export-target-is-data", "file", file.toString()));
    }
    Message contents = store.run(true, database -> Backup.write(database, file));
    console.say(Message.of("export-done", "file", file.toString(), "contents", contents));
    return 0;
  }
}
