package org.quenda.documents.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.quenda.documents.content.BarChart;
import org.quenda.documents.content.Block;
import org.quenda.documents.content.StandMap;
import org.quenda.documents.content.Table;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.message.Message;

/** Sets blocks on pages, whether they are a booklet's or those of a single sheet. */
final class Typesetter {
  private static final float TOPIC_WIDTH = 118;
  private static final float INSET = 4;
  private static final int ROWS_OF_A_SHORT_TABLE = 14;

  private final Pages pages;
  private final Fonts fonts;
  private final Notation notation;

  Typesetter(Pages pages, Fonts fonts, Notation notation) {
    this.pages = pages;
    this.fonts = fonts;
    this.notation = notation;
  }

  void set(List<? extends Block> blocks) {
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);

      // A paragraph that introduces a table or a map stays with it.
      if (introduces(blocks, i)) {
        strips(block, false).forEach(line -> pages.add(line.keepingNext()));
        pages.skip(spaceAfter(block));
      } else {
        set(block);
      }
    }
  }

  private static boolean introduces(List<? extends Block> blocks, int at) {
    int end = at;
    while (end < blocks.size()
        && (blocks.get(end) instanceof Block.Text || blocks.get(end) instanceof Block.Caution)) {
      end++;
    }
    if (end == at || end == blocks.size()) {
      return false;
    }
    return blocks.get(end) instanceof StandMap
        || (end == at + 1
            && blocks.get(at) instanceof Block.Text
            && blocks.get(end) instanceof Table);
  }

  private void set(Block block) {
    if (block instanceof Table<?> table) {
      setTable(table);
    } else if (block instanceof Block.IfRoom optional) {
      Strip chart = new ChartDrawing(optional.chart(), fonts, notation).strip();
      pages.skip(12);
      if (pages.hasRoomFor(chart.height())) {
        pages.add(chart);
      }
    } else if (block instanceof StandMap map) {
      pages.skip(4);
      new MapLayout(map, fonts, notation).strips().forEach(pages::add);
    } else if (block instanceof Block.Cards cards) {
      pages.skip(4);
      try (Stream<Block.Card> all = cards.cards().get()) {
        all.forEachOrdered(this::setCard);
      }
    } else {
      pages.skip(block instanceof Block.Heading || block instanceof BarChart ? 8 : 0);
      strips(block, false).forEach(pages::add);
      pages.skip(spaceAfter(block));
    }
  }

  private static float spaceAfter(Block block) {
    if (block instanceof Block.Entry || block instanceof Block.WorkbookOnly) {
      return 0;
    }
    return block instanceof Block.Caution ? 4 : 6;
  }

  /** Keeps a short table whole, and a long one's first rows and each total with the row above. */
  private <T> void setTable(Table<T> table) {
    TableLayout<T> layout = new TableLayout<>(table, fonts, notation, false);
    List<Strip> header = layout.header();
    int firstRows = layout.rows() <= ROWS_OF_A_SHORT_TABLE ? ROWS_OF_A_SHORT_TABLE : 3;
    List<Strip> held = new ArrayList<>(header);
    int[] rows = {0};
    table.forEachRow(
        row -> {
          if (rows[0]++ >= firstRows && !table.isTotal().test(row)) {
            pages.addTogether(held);
            pages.repeat(header);
            held.clear();
          }
          held.addAll(layout.row(row));
        });
    pages.addTogether(held);
    pages.repeat(List.of());
    pages.skip(9);
  }

  private void setCard(Block.Card card) {
    float half = Pages.WIDTH / 2 - INSET;
    Pen side = fonts.regular(8.5f, Ink.TEXT);
    List<Strip> strips =
        new ArrayList<>(
            TextBox.filled(
                TextBox.row(
                    List.of(
                        TextBox.of(
                            fonts.bold(10, Ink.ACCENT),
                            notation.of(card.title()),
                            Pages.LEFT + INSET,
                            half),
                        new TextBox(
                            side,
                            side.wrap(notation.of(card.subtitle()), half),
                            Pages.LEFT + Pages.WIDTH / 2,
                            half,
                            true)),
                    3),
                Ink.TINT));
    for (Block block : card.blocks()) {
      strips.add(Strip.gap(3));
      strips.addAll(strips(block, true));
    }
    pages.addTogether(strips);
    pages.skip(14);
  }

  private List<Strip> strips(Block block, boolean inCard) {
    float inset = inCard ? INSET : 0;
    if (block instanceof Block.Heading heading) {
      return paragraph(heading.text(), fonts.bold(11, Ink.ACCENT), inset).stream()
          .map(Strip::keepingNext)
          .toList();
    } else if (block instanceof Block.Text text) {
      return paragraph(text.text(), fonts.regular(inCard ? 8 : 9.5f, Ink.TEXT), inset);
    } else if (block instanceof Block.Note note) {
      return paragraph(note.text(), fonts.regular(inCard ? 7.5f : 8, Ink.MUTED), inset);
    } else if (block instanceof Block.Caution caution) {
      return caution(caution.text(), inCard ? 8 : 8.5f);
    } else if (block instanceof Block.Entry entry) {
      return entry(entry);
    } else if (block instanceof Block.Figures<?> figures) {
      return figures(figures);
    } else if (block instanceof BarChart chart) {
      return List.of(new ChartDrawing(chart, fonts, notation).strip());
    } else if (block instanceof Table<?> table) {
      return compactTable(table);
    } else if (block instanceof Block.WorkbookOnly) {
      return List.of();
    }
    throw new IllegalArgumentException("A card cannot hold " + block.getClass().getSimpleName());
  }

  private List<Strip> paragraph(Message text, Pen pen, float inset) {
    return TextBox.row(
        List.of(TextBox.of(pen, notation.of(text), Pages.LEFT + inset, Pages.WIDTH - 2 * inset)),
        0);
  }

  private List<Strip> caution(Message text, float size) {
    List<Strip> lines =
        TextBox.row(
            List.of(
                TextBox.of(
                    fonts.regular(size, Ink.TEXT),
                    notation.of(text),
                    Pages.LEFT + 10,
                    Pages.WIDTH - 16)),
            3);
    return TextBox.filled(
        lines.stream()
            .map(
                line ->
                    line.over(
                        (canvas, top) ->
                            Ink.AMBER.fill(
                                canvas, Pages.LEFT, top + 0.6f, 3, line.height() + 0.6f)))
            .toList(),
        Ink.PALE_AMBER);
  }

  private List<Strip> entry(Block.Entry entry) {
    return TextBox.ruled(
        TextBox.row(
            List.of(
                TextBox.of(
                    fonts.bold(9, Ink.ACCENT),
                    notation.of(entry.topic()),
                    Pages.LEFT,
                    TOPIC_WIDTH - 10),
                TextBox.of(
                    fonts.regular(9, Ink.TEXT),
                    notation.of(entry.text()),
                    Pages.LEFT + TOPIC_WIDTH,
                    Pages.WIDTH - TOPIC_WIDTH)),
            3.5f));
  }

  private <T> List<Strip> compactTable(Table<T> table) {
    TableLayout<T> layout = new TableLayout<>(table, fonts, notation, true);
    List<Strip> strips = new ArrayList<>(layout.header());
    table.forEachRow(row -> strips.addAll(layout.row(row)));
    return strips;
  }

  private <T> List<Strip> figures(Block.Figures<T> figures) {
    boolean large = figures.sheet() != null;
    int across = large ? 4 : 6;
    float width = Pages.WIDTH / across;
    float inset = large ? 9 : INSET;
    List<TextBox> titles = new ArrayList<>();
    List<TextBox> values = new ArrayList<>();
    for (ReportColumn<T> column : figures.columns()) {
      String value = notation.cell(column, figures.row());
      if (!value.isEmpty()) {
        float left = Pages.LEFT + inset + width * (values.size() % across);
        titles.add(
            TextBox.of(
                fonts.regular(large ? 8 : 6.5f, Ink.MUTED),
                notation.of(column.title()),
                left,
                width - inset - 2));
        values.add(
            TextBox.of(
                large ? fonts.bold(15, Ink.ACCENT) : fonts.bold(8.5f, Ink.TEXT),
                value,
                left,
                width - inset - 2));
      }
    }
    List<Strip> strips = new ArrayList<>();
    for (int from = 0; from < values.size(); from += across) {
      int to = Math.min(values.size(), from + across);
      strips.add(Strip.gap(large ? 7 : 2));
      strips.addAll(TextBox.row((large ? values : titles).subList(from, to), 0));
      strips.addAll(TextBox.row((large ? titles : values).subList(from, to), 0));
      strips.add(Strip.gap(large ? 8 : 1));
    }
    return large ? TextBox.filled(strips, Ink.TINT) : strips;
  }
}
