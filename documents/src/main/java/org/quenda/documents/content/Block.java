package org.quenda.documents.content;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.message.Message;

/** A piece of a document. */
public sealed interface Block
    permits Block.Heading,
        Block.Text,
        Block.Note,
        Block.Caution,
        Block.Entry,
        Block.Figures,
        Block.Cards,
        Block.WorkbookOnly,
        Block.IfRoom,
        Table,
        BarChart,
        StandMap {
  /** The title of what follows. */
  record Heading(Message text) implements Block {}

  /** A paragraph. */
  record Text(Message text) implements Block {}

  /** Small print. */
  record Note(Message text) implements Block {}

  /** A paragraph that the reader must not miss. */
  record Caution(Message text) implements Block {}

  /** A paragraph beside its topic or question. */
  record Entry(Message topic, Message text) implements Block {}

  /**
   * The cells of one row, each with its column's title. Empty cells are left out.
   *
   * @param sheet the name of their sheet in a workbook, if they are the document's main figures,
   *     which are printed large; or null
   */
  record Figures<T>(List<ReportColumn<T>> columns, T row, @Nullable Message sheet)
      implements Block {}

  /** Cards, which are made as they are printed. A workbook leaves them out. */
  record Cards(Supplier<Stream<Card>> cards) implements Block {}

  /** Blocks under a title, which are kept on one page if they fit on one. */
  record Card(Message title, Message subtitle, List<Block> blocks) {}

  /** A chart that is given elsewhere too, and is printed here only if it fits on the page. */
  record IfRoom(BarChart chart) implements Block {}

  /** A table that is meant for sorting and filtering, and is not printed. */
  record WorkbookOnly(Table<?> table) implements Block {}
}
