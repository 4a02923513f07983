package org.quenda.sheets.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quenda.maps.layers.Layer;

/** A sheet of a workbook, or a text file as split by one separator. */
interface Sheet {
  /** Returns the sheet's name, which is empty for a text file. */
  String name();

  /**
   * Whether this is a text file, in which a separator inside an unquoted value could have shifted a
   * row's cells.
   */
  boolean isText();

  /** Returns the GIS layer whose attributes these are, if they are a layer's. */
  default Optional<Layer> layer() {
    return Optional.empty();
  }

  /** Whether this is text with spaces between its values, where an empty value leaves no trace. */
  default boolean isSplitAtSpaces() {
    return false;
  }

  /** Whether the first of these rows could be a header over the others. */
  default boolean canStartTable(List<Row> rows) {
    return true;
  }

  default boolean mayHaveMergedRows() {
    return !isText();
  }

  /** Returns the columns with formulas whose 0 may stand for a result never worked out. */
  default Set<Integer> columnsWithPlaceholders() {
    return Set.of();
  }

  /** Returns the rows from the first, read as they are wanted. The caller closes the stream. */
  Stream<Row> rows() throws IOException;
}
