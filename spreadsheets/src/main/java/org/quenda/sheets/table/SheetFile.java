package org.quenda.sheets.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quenda.maps.layers.Layer;
import org.quenda.maps.layers.LayerFile;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/**
 * A file opened as sheets, which for a GIS file are its layers. Its content says what it is, not
 * its name.
 */
public record SheetFile(List<Sheet> sheets, Closeable resource) implements Closeable {
  public static final long MAX_BYTES = 50L * 1024 * 1024;

  /** The field named by an error that concerns the whole file. */
  public static final String WHOLE = "file";

  public static SheetFile open(Path file) throws IOException {
    return open(file, MAX_BYTES);
  }

  /** Opens a file that has another limit to its size, in bytes. */
  public static SheetFile open(Path file, long most) throws IOException {
    if (Files.size(file) > most) {
      throw refusal(Message.of("file-too-large", "megabytes", most >> 20));
    }
    Optional<LayerFile> layers = Files.size(file) == 0 ? Optional.empty() : LayerFile.open(file);
    if (layers.isPresent()) {
      return of(layers.get());
    }
    String start;
    try (InputStream in = Files.newInputStream(file)) {
      start = HexFormat.of().formatHex(in.readNBytes(4));
    }
    return switch (start) {
      case "" -> throw refusal(Message.of("file-empty"));
      case "504b0304" -> Workbooks.open(file);
      case "d0cf11e0" -> throw refusal(Message.of("file-old-excel"));
      default -> new SheetFile(TextSheet.candidates(file), () -> {});
    };
  }

  /** Opens a file that must be a GIS file. */
  public static SheetFile openLayers(Path file) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw tooLarge();
    }
    if (Files.size(file) == 0) {
      throw refusal(Message.of("file-empty"));
    }
    return of(LayerFile.open(file).orElseThrow(() -> refusal(Message.of("shapes-not-a-gis-file"))));
  }

  private static SheetFile of(LayerFile file) {
    return new SheetFile(file.layers().stream().<Sheet>map(LayerSheet::new).toList(), file);
  }

  /** Returns a GIS file's layers of one name, or all of them if none is given. */
  public List<Layer> layersNamed(@Nullable String name) {
    return HeaderSearch.sheets(this, name).stream()
        .flatMap(sheet -> sheet.layer().stream())
        .toList();
  }

  public static InvalidInputException tooLarge() {
    return refusal(Message.of("file-too-large", "megabytes", MAX_BYTES >> 20));
  }

  static InvalidInputException refusal(Message reason) {
    return new InvalidInputException(WHOLE, reason);
  }

  @Override
  public void close() throws IOException {
    resource.close();
  }
}
