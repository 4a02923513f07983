package org.quenda.documents.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;
import org.quenda.documents.content.Block;
import org.quenda.documents.content.Booklet;
import org.quenda.documents.content.Table;
import org.quenda.messages.Wording;
import org.quenda.sheets.internal.CellFormat;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.sheets.internal.SheetWriter;
import org.quenda.simulator.message.Message;

/** Writes a booklet as a workbook: its text on the first sheet, and then a sheet for each table. */
public final class BookletWorkbook {
  private record Line(@Nullable Message topic, @Nullable Message text, boolean isTitle) {}

  private final List<Line> lines = new ArrayList<>();
  private final List<Table<?>> tables = new ArrayList<>();

  private BookletWorkbook(Booklet booklet) {
    lines.add(new Line(booklet.status(), booklet.smallPrint(), true));
    booklet.particulars().forEach(this::add);
    for (Booklet.Chapter chapter : booklet.chapters()) {
      lines.add(new Line(null, null, false));
      lines.add(new Line(chapter.title(), null, true));
      chapter.blocks().forEach(this::add);
    }
    List<ReportColumn<Line>> columns =
        List.of(
            ReportColumn.inWorkbook(booklet.kind(), CellFormat.NAME, Line::topic),
            ReportColumn.inWorkbook(
                Message.verbatim(booklet.title()), CellFormat.PARAGRAPH, Line::text));
    tables.add(
        0, new Table<>(Message.of("document-sheet-text"), columns, lines::stream, Line::isTitle));
  }

  /** Writes the workbook, and leaves the stream open. */
  public static void write(Booklet booklet, Wording wording, OutputStream out) throws IOException {
    UndatedWorkbook.write(
        out,
        workbook ->
            new BookletWorkbook(booklet)
                .tables.forEach(table -> writeSheet(workbook, table, wording)));
  }

  private void add(Block block) {
    if (block instanceof Block.Heading heading) {
      lines.add(new Line(heading.text(), null, false));
    } else if (block instanceof Block.Entry entry) {
      lines.add(new Line(entry.topic(), entry.text(), false));
    } else if (block instanceof Block.Text text) {
      addText(text.text());
    } else if (block instanceof Block.Note note) {
      addText(note.text());
    } else if (block instanceof Block.Caution caution) {
      addText(caution.text());
    } else if (block instanceof Block.Figures<?> figures) {
      addTable(asTable(figures));
    } else if (block instanceof Block.WorkbookOnly only) {
      addTable(only.table());
    } else if (block instanceof Table<?> table) {
      addTable(table);
    }
  }

  /** The first text after a heading stands beside it. */
  private void addText(Message text) {
    Line last = lines.get(lines.size() - 1);
    if (last.text() == null && !last.isTitle()) {
      lines.set(lines.size() - 1, new Line(last.topic(), text, false));
    } else {
      lines.add(new Line(null, text, false));
    }
  }

  private void addTable(Table<?> table) {
    Message sheet = table.sheet();
    if (sheet != null) {
      tables.add(table);
      addText(Message.of("document-see-sheet", "sheet", sheet));
    }
  }

  private static <T> Table<T> asTable(Block.Figures<T> figures) {
    return Table.of(figures.sheet(), figures.columns(), List.of(figures.row()));
  }

  private static <T> void writeSheet(Workbook workbook, Table<T> table, Wording wording) {
    String name = wording.of(Objects.requireNonNull(table.sheet()));
    try (SheetWriter<T> sheet = new SheetWriter<>(workbook, name, table.columns(), wording)) {
      table.forEachRow(
          row -> {
            if (table.isTotal().test(row)) {
              sheet.addTotal(row);
            } else {
              sheet.add(row);
            }
          });
    }
  }
}
