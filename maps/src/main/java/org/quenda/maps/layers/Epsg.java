package org.quenda.maps.layers;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.io.Proj4FileReader;

/** Looks things up in the copy of the EPSG registry that comes with proj4j. */
final class Epsg {
  static final int WGS84 = 4326;

  private static final Map<Integer, List<String>> PARAMETERS = new ConcurrentHashMap<>();

  private Epsg() {}

  /** Returns the PROJ parameters of a coordinate system, such as "+proj=utm" and "+zone=29". */
  static Optional<List<String>> parameters(int code) {
    return Optional.ofNullable(PARAMETERS.computeIfAbsent(code, Epsg::read));
  }

  private static @Nullable List<String> read(int code) {
    String[] found = new Proj4FileReader().getParameters("EPSG:" + code);
    return found == null ? null : List.of(found);
  }

  /**
   * Returns the parameters of the geographic system of a datum, by EPSG's or ESRI's name for it.
   */
  static Optional<List<String>> ofDatum(String name) {
    return Optional.ofNullable(DatumNames.SYSTEMS.get(key(name))).flatMap(Epsg::parameters);
  }

  /** A datum counted from Ferro takes the better shift of its twin that counts from Greenwich. */
  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("^d_|[^a-z0-9]|ensemble$|ferro", "");
  }

  /** It is read only when a file names a datum. */
  private static final class DatumNames {
    static final Map<String, Integer> SYSTEMS = new HashMap<>();

    static {
      Map<String, Integer> byDatum = new HashMap<>();
      for (NamedCsvRecord system : table("gcs.csv")) {
        int code = Integer.parseInt(system.getField("COORD_REF_SYS_CODE"));
        byDatum.putIfAbsent(system.getField("DATUM_CODE"), code);
        SYSTEMS.putIfAbsent(key(system.getField("COORD_REF_SYS_NAME")), code);
      }
      for (NamedCsvRecord datum : table("gdal_datum.csv")) {
        Integer code = byDatum.get(datum.getField("DATUM_CODE"));
        if (code != null) {
          SYSTEMS.putIfAbsent(key(datum.getField("DATUM_NAME")), code);
          SYSTEMS.putIfAbsent(key(datum.getField("ESRI_DATUM_NAME")), code);
        }
      }
      SYSTEMS.remove("");
    }

    private DatumNames() {}

    private static List<NamedCsvRecord> table(String name) {
      InputStream in =
          Objects.requireNonNull(Proj4FileReader.class.getResourceAsStream("/proj4/" + name));
      try (CsvReader<NamedCsvRecord> csv =
          CsvReader.builder().ofNamedCsvRecord(in, StandardCharsets.UTF_8)) {
        return csv.stream().toList();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
