package org.quenda.maps.layers;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.quenda.maps.ZipLimits;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/**
 * The GIS files in a zip, unpacked to temporary files. Those get names of their own, so a path in
 * the zip never reaches the file system.
 */
final class Archive implements Closeable {
  private static final Set<String> WHOLE_FILES = Set.of("gpkg", "kml", "geojson", "json");
  private static final Set<String> SHAPEFILE_PARTS = Set.of("shp", "shx", "dbf", "prj", "cpg");
  private static final Pattern GIS_NAME =
      Pattern.compile("(?i)\\.(shp|shx|dbf|prj|cpg|kml|gpkg|geojson)");

  private final List<Path> unpacked = new ArrayList<>();

  /** An entry, with its path cut before its extension, which is in lower case. */
  private record Entry(ZipArchiveEntry inZip, String stem, String extension) {
    static Entry of(ZipArchiveEntry entry) {
      String path = entry.getName().replace('\\', '/');
      int dot = path.lastIndexOf('.');
      return new Entry(
          entry,
          path.substring(0, Math.max(0, dot)),
          path.substring(dot + 1).toLowerCase(Locale.ROOT));
    }

    String name() {
      return stem.substring(stem.lastIndexOf('/') + 1);
    }

    boolean isGisFile() {
      boolean addedByMacOs = stem.contains("__MACOSX/") || name().startsWith("._");
      return !addedByMacOs
          && (WHOLE_FILES.contains(extension) || SHAPEFILE_PARTS.contains(extension));
    }
  }

  /** Whether a zip lists a GIS file, and is no workbook. It unpacks nothing. */
  static boolean holdsGisFiles(Path file) throws IOException {
    try (ZipFile zip = ZipLimits.open(file)) {
      return zip.getEntry("[Content_Types].xml") == null
          && zip.getEntry("content.xml") == null
          && !gisFiles(zip).isEmpty();
    } catch (IOException damaged) {
      // A zip that was cut short has lost its directory, but still names its first entry.
      try (InputStream in = Files.newInputStream(file)) {
        return GIS_NAME.matcher(new String(in.readNBytes(300), StandardCharsets.ISO_8859_1)).find();
      }
    }
  }

  /** Unpacks a zip's GIS files, and returns their tables. */
  List<Source> unpack(Path file) {
    return Refusals.guarded(
        "zip",
        () -> {
          try (ZipFile zip = ZipLimits.open(file)) {
            if (!Collections.list(zip.getEntries()).stream().allMatch(zip::canReadEntryData)) {
              throw Refusals.of(Message.of("zip-unreadable"));
            }
            ZipLimits.checkUnpackedSize(zip);
            return sources(zip);
          }
        });
  }

  private List<Source> sources(ZipFile zip) throws IOException {
    Map<String, Map<String, Entry>> shapefiles = new LinkedHashMap<>();
    List<Source> sources = new ArrayList<>();
    for (Entry entry : gisFiles(zip)) {
      if (SHAPEFILE_PARTS.contains(entry.extension())) {
        shapefiles
            .computeIfAbsent(entry.stem().toLowerCase(Locale.ROOT), stem -> new TreeMap<>())
            .put(entry.extension(), entry);
      } else {
        Path copy = copy(zip, entry);
        Format.of(copy).ifPresent(format -> sources.addAll(format.sources(copy, entry.name())));
      }
      Limits.checkLayers(sources.size() + shapefiles.size());
    }
    for (Map<String, Entry> parts : shapefiles.values()) {
      Entry shp = parts.get("shp");
      if (shp != null) {
        if (!parts.containsKey("dbf")) {
          throw lacks(shp, "dbf");
        }
        Map<String, Path> copies = new HashMap<>();
        for (Entry part : parts.values()) {
          copies.put(part.extension(), copy(zip, part));
        }
        sources.add(ShapefileSource.of(shp.name(), copies));
      }
    }
    if (sources.isEmpty() && !shapefiles.isEmpty()) {
      throw lacks(shapefiles.values().iterator().next().values().iterator().next(), "shp");
    }
    return sources;
  }

  private static InvalidInputException lacks(Entry sibling, String extension) {
    return Refusals.of(
        Message.of("layer-zip-lacks", "part", Refusals.quote(sibling.name()) + "." + extension));
  }

  private static List<Entry> gisFiles(ZipFile zip) {
    return Collections.list(zip.getEntries()).stream()
        .map(Entry::of)
        .filter(Entry::isGisFile)
        .toList();
  }

  private Path copy(ZipFile zip, Entry entry) throws IOException {
    Path copy = Files.createTempFile("quenda-layer-", null);
    unpacked.add(copy);
    CRC32 checksum = new CRC32();
    try (InputStream in = new CheckedInputStream(zip.getInputStream(entry.inZip()), checksum);
        OutputStream out = Files.newOutputStream(copy)) {
      in.transferTo(out);
    }
    if (checksum.getValue() != entry.inZip().getCrc()) {
      throw Refusals.damaged("zip");
    }
    return copy;
  }

  @Override
  public void close() throws IOException {
    for (Path copy : unpacked) {
      Files.deleteIfExists(copy);
    }
  }
}
