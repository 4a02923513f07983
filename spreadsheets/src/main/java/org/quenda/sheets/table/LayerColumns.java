package org.quenda.sheets.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quenda.maps.layers.Layer;

/** What is particular to the columns of a GIS layer. */
public final class LayerColumns {
  /** What a GIS adds to say how large a feature is in map units, or how to draw it. */
  private static final Pattern HOUSEKEEPING =
      Pattern.compile(
          "(shape|geom|shapest|st)(area|ar|leng?|length|le)(shape)?\\d?|altitudemode|altitudemo"
              + "|tessellate|extrude|visibility|draworder|icon|styleurl|stylehash|snippet");

  /** The numbers that a GIS gives to its features, and may give anew at each save. */
  private static final Pattern COUNTER = Pattern.compile("(ogc|orig)?fid\\d?|objectid\\d?|oid|gid");

  /** The bytes to which a shapefile cuts a column's name. */
  private static final int LONGEST_NAME = 10;

  private LayerColumns() {}

  /** Returns a layer's columns, less those that say nothing of a stand. */
  public static List<String> of(Layer layer) {
    return layer.columns().stream()
        .filter(column -> !HOUSEKEEPING.matcher(Words.key(column)).matches())
        .toList();
  }

  /** Whether a column only numbers the features, and so is an id only if the user says so. */
  public static boolean isCounter(String column) {
    return COUNTER.matcher(Words.key(column)).matches();
  }

  /** Returns an attribute as a cell. A whole number shows no decimals, however it is stored. */
  public static Cell cell(@Nullable Object value) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return Cell.ofNumber(
          number.doubleValue(), value instanceof Long ? value.toString() : null, "");
    }
    if (value instanceof LocalDate date) {
      return Cell.ofDate(date, date.toString());
    }
    return value == null ? Cell.EMPTY : Cell.of(value.toString());
  }

  /** Returns the one column of a layout whose name a shapefile could have cut to this header. */
  static Optional<Column> cutTo(String header, Layout layout) {
    String key = Words.key(header);
    if ((header.length() != LONGEST_NAME && header.getBytes(UTF_8).length != LONGEST_NAME)
        || key.length() <= LONGEST_NAME / 2) {
      return Optional.empty();
    }
    List<Column> possible =
        layout.columns().stream()
            .filter(column -> column.aliases().stream().anyMatch(name -> name.startsWith(key)))
            .toList();
    return possible.size() == 1 ? Optional.of(possible.get(0)) : Optional.empty();
  }
}
