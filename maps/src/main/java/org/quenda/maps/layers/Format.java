package org.quenda.maps.layers;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.quenda.simulator.message.Message;

/** The kinds of file that can hold layers, told apart by their first bytes. */
enum Format {
  GEOJSON,
  GEOPACKAGE,
  KML,
  ZIP,
  /** One of the files of a shapefile, which is of no use alone. */
  PART_OF_SHAPEFILE;

  private static final Pattern XML = Pattern.compile("[^\\p{Graph}]*+<");
  private static final Pattern KML_TAG =
      Pattern.compile("<(\\w{1,20}:|!DOCTYPE )?(kml|Placemark)[\\s>]");
  private static final Pattern JSON = Pattern.compile("[^\\p{Graph}]*+\\{");

  static Optional<Format> of(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(1 << 14);
    }
    String start = new String(bytes, StandardCharsets.ISO_8859_1);
    if (start.startsWith("PK\3\4")) {
      return Optional.of(ZIP);
    } else if (start.startsWith("SQLite format 3\0")) {
      return Optional.of(GEOPACKAGE);
    } else if (ShpFile.startsSo(bytes)
        || DbfFile.startsSo(bytes, Files.size(file))
        || start.startsWith("PROJCS[")
        || start.startsWith("GEOGCS[")) {
      return Optional.of(PART_OF_SHAPEFILE);
    }
    String text = start.replace("\0", ""); // Without its zeros, UTF-16 reads as ASCII.
    if (XML.matcher(text).lookingAt() && KML_TAG.matcher(text).find()) {
      return Optional.of(KML);
    }
    return JSON.matcher(text).lookingAt() && GeoJsonSource.recognizes(file)
        ? Optional.of(GEOJSON)
        : Optional.empty();
  }

  /**
   * Returns the tables of a file in this format. A zip inside a zip gives none.
   *
   * @param name for a table that the file does not name
   */
  List<Source> sources(Path file, String name) {
    return switch (this) {
      case GEOJSON -> List.of(new GeoJsonSource(file, name));
      case KML -> List.of(new KmlSource(file, name));
      case GEOPACKAGE -> GeoPackage.tables(file);
      case ZIP -> List.of();
      case PART_OF_SHAPEFILE -> throw Refusals.of(Message.of("layer-part-of-shapefile"));
    };
  }
}
