package org.quenda.sheets.prices;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.sheets.prices.PriceFile.DateOrder;
import org.quenda.sheets.prices.PriceFile.Entry;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.table.Cell;
import org.quenda.sheets.table.Channel;
import org.quenda.sheets.table.Table;
import org.quenda.sheets.table.TotalRows;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** Reads one table of prices: first all its dates, and then row by row. */
final class PriceReader {
  private final Table table;
  private final Channel channel;
  private final PriceColumns columns;
  private final DateColumn dates;
  private final TotalRows totals = new TotalRows();

  /** From the number of each row that is not a total to its place among the dates. */
  private final Map<Integer, Integer> dateIndexByRow = new HashMap<>();

  private final List<Cell> dateCells = new ArrayList<>();
  private final Map<LocalDate, Entry> byDate = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private final List<BadRow> badRows = new ArrayList<>();
  private final List<BadRow> lackingOrder = new ArrayList<>();

  PriceReader(Table table, Channel channel, @Nullable DateOrder given) throws IOException {
    this.table = table;
    this.channel = channel;
    PriceColumns found = new PriceColumns(table);
    table.forEach(
        values -> {
          if (!totals.passOver(found.label(values), values.row())) {
            dateIndexByRow.put(values.row(), dateCells.size());
            dateCells.add(found.date(values));
          }
        });
    columns = found;
    dates = new DateColumn(dateCells, given, table.questions());
  }

  /** While the order of day and month is open, no row is good: those that show it may mislead. */
  PriceFile read() throws IOException {
    if (hasNoFactor()) {
      columns.checkTitles();
    }
    table.forEach(this::read);
    List<Message> notes =
        Stream.of(
                table.noteTexts(),
                totals.note(PriceColumns.LAYOUT).stream().toList(),
                columns.notes(),
                dates.notes())
            .flatMap(List::stream)
            .toList();
    return new PriceFile(
        notes,
        columns.used(),
        lackingOrder.isEmpty() ? entries : List.of(),
        lackingOrder.isEmpty() ? badRows : lackingOrder,
        table.questions().all());
  }

  private void read(Table.Values values) {
    Integer index = dateIndexByRow.get(values.row());
    if (index == null) {
      return;
    }
    if (dates.lacksOrder(index)) {
      lackingOrder.add(new BadRow(null, values.row(), "date", ambiguous(dateCells.get(index))));
      return;
    }
    try {
      values.checkWidth();
      if (hasNoFactor()) {
        columns.checkUnit(values);
      }
      DatedPrices read =
          new DatedPrices(dates.read(index), columns.prices(values), columns.carbonPrice(values));
      add(new Entry(values.row(), hasNoFactor() ? read.requireSane() : read));
    } catch (InvalidInputException e) {
      badRows.add(new BadRow(null, values.row(), e.field().replace("prices.", ""), e.text()));
    }
  }

  /** Only a feed has a factor of its own, by which it converts any unit. */
  private boolean hasNoFactor() {
    return channel != Channel.FEED;
  }

  private void add(Entry entry) {
    Entry earlier = byDate.putIfAbsent(entry.prices().date(), entry);
    if (earlier == null) {
      entries.add(entry);
    } else if (!earlier.prices().equals(entry.prices())) {
      throw new InvalidInputException("date", Message.of("row-repeats-date", "row", earlier.row()));
    }
  }

  private Message ambiguous(Cell cell) {
    Message remedy =
        channel.isPage()
            ? Message.of("remedy-give-date-order-on-page")
            : Message.of("remedy-give-date-order");
    return Message.of("cell-ambiguous-date", "text", cell.quoted(), "remedy", remedy);
  }
}
