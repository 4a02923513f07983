package org.quenda.sheets.table;

import java.io.IOException;
import java.util.stream.Stream;

/** A sheet of a workbook, or a text file as split by one separator. */
interface Sheet {
  /** Returns the sheet's name, which is empty for a text file. */
  String name();

  /**
   * Whether this is a text file, in which a separator inside an unquoted value could have shifted a
   * row's cells.
   */
  boolean isText();

  /** Returns the rows from the first, read as they are wanted. The caller closes the stream. */
  Stream<Row> rows() throws IOException;
}
