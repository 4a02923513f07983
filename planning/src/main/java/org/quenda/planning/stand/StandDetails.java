package org.quenda.planning.stand;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.events.FireAndCarbon;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/**
 * What an estate knows of a stand that does not depend on its trees, and so has no date.
 *
 * @param row its row in the file that it first came from, or 0
 * @param areaHa null if not given
 * @param fireAndCarbon its own figures, which come before its estate's
 * @param columns the other cells of its row, by their headings and in their order. They stay text
 */
public record StandDetails(
    String id,
    int row,
    @Nullable Double areaHa,
    FireAndCarbon fireAndCarbon,
    Map<String, String> columns) {
  public static final double LEAST_AREA_HA = 1e-4;
  public static final double MOST_AREA_HA = 100_000;
  public static final int MOST_COLUMNS = 20;
  public static final int LONGEST_HEADING = 80;
  public static final int LONGEST_TEXT = 500;

  public StandDetails {
    // A record that an earlier release stored has no columns at all.
    columns =
        Collections.unmodifiableMap(
            new LinkedHashMap<>(Objects.requireNonNullElse(columns, Map.of())));
    if (areaHa != null && !(areaHa >= LEAST_AREA_HA && areaHa <= MOST_AREA_HA)) {
      throw new InvalidInputException(
          "areaHa", Message.of("stand-area-impossible", "area", areaHa));
    }
  }

  /** Makes details with none of the owner's own columns. */
  public StandDetails(String id, int row, @Nullable Double areaHa, FireAndCarbon fireAndCarbon) {
    this(id, row, areaHa, fireAndCarbon, Map.of());
  }

  /** Returns these details with other columns, less those whose text is blank. */
  public StandDetails withColumns(Map<String, String> others) {
    Map<String, String> filled = new LinkedHashMap<>(others);
    filled.values().removeIf(String::isBlank);
    return new StandDetails(id, row, areaHa, fireAndCarbon, filled);
  }

  /** Returns these details with the stored stand's columns, unless they give any of their own. */
  public StandDetails keepingColumnsOf(StandDetails stored) {
    return withColumns(columns.isEmpty() ? stored.columns : columns);
  }

  public StandDetails withArea(@Nullable Double hectares) {
    return new StandDetails(id, row, hectares, fireAndCarbon, columns);
  }

  public StandDetails inRow(int otherRow) {
    return new StandDetails(id, otherRow, areaHa, fireAndCarbon, columns);
  }
}
