package org.quenda.sheets.prices;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.stands.StandColumns;
import org.quenda.sheets.table.Cell;
import org.quenda.sheets.table.Channel;
import org.quenda.sheets.table.Column;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.Layout;
import org.quenda.sheets.table.SheetFile;
import org.quenda.sheets.table.Table;
import org.quenda.sheets.table.TotalRows;
import org.quenda.sheets.table.Unit;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Prices;
import org.quenda.simulator.message.Message;

/** The prices of a CSV, TSV or xlsx file, a row a date, with its bad rows and how it was read. */
public record PriceFile(
    List<Message> noteTexts,
    Map<String, String> columnsUsed,
    List<Entry> entries,
    List<BadRow> badRows) {
  /** The prices in one row. */
  public record Entry(int row, DatedPrices prices) {}

  /** Whether 01/02/2026 is in February or in January. */
  public enum DateOrder {
    DMY,
    MDY
  }

  private static final Unit PER_CUBIC_METRE =
      Unit.same("€, €/m³, EUR/m³, euros/m³, € per m³, € por m³, m³");
  private static final Column DATE =
      Column.text(
          "date",
          "fecha, data, day, día, month, mes, period, periodo, quarter, trimestre",
          "time, year, año");
  private static final List<Column> GRADES =
      List.of(grade("I", "1"), grade("II", "2"), grade("III", "3"));
  private static final List<Column> NEEDED =
      Stream.concat(Stream.of(DATE), GRADES.stream()).toList();
  private static final Layout LAYOUT =
      new Layout(
          "prices",
          Stream.concat(NEEDED.stream(), Stream.of(StandColumns.CARBON_PRICE)).toList(),
          List.of(NEEDED),
          50_000);

  /** Takes notes that are already worded, and so are never translated. */
  public PriceFile(
      Map<String, String> columnsUsed,
      List<String> notes,
      List<Entry> entries,
      List<BadRow> badRows) {
    this(notes.stream().map(Message::verbatim).toList(), columnsUsed, entries, badRows);
  }

  /** Returns {@link #noteTexts} in English. */
  public List<String> notes() {
    return noteTexts.stream().map(Message::english).toList();
  }

  /** Reads a file. With no date order given, a date like 01/02/2026 needs others that show it. */
  public static PriceFile read(Path path, Hints hints, @Nullable DateOrder given)
      throws IOException {
    List<Entry> entries = new ArrayList<>();
    List<BadRow> badRows = new ArrayList<>();
    Map<LocalDate, Entry> byDate = new HashMap<>();
    try (SheetFile file = SheetFile.open(path)) {
      Table table = new Table(file, LAYOUT, hints);
      DateOrder order = given != null ? given : orderShownBy(table);
      TotalRows totals = new TotalRows();
      table.forEach(
          values -> {
            if (totals.passOver(values.cell(DATE).text(), values.row())) {
              return;
            }
            try {
              values.checkWidth();
              Entry entry =
                  new Entry(
                      values.row(),
                      new DatedPrices(
                          date(values.cell(DATE), order, hints.channel()),
                          new Prices(price(values, 0), price(values, 1), price(values, 2)),
                          values.number(StandColumns.CARBON_PRICE)));
              Entry earlier = byDate.putIfAbsent(entry.prices().date(), entry);
              if (earlier == null) {
                entries.add(entry);
              } else if (!earlier.prices().equals(entry.prices())) {
                throw new InvalidInputException(
                    "date", Message.of("row-repeats-date", "row", earlier.row()));
              }
            } catch (InvalidInputException e) {
              badRows.add(
                  new BadRow(null, values.row(), e.field().replace("prices.", ""), e.text()));
            }
          });
      List<Message> notes = new ArrayList<>(table.noteTexts());
      totals.note(LAYOUT).ifPresent(notes::add);
      if (order != null) {
        notes.add(
            order == DateOrder.DMY ? Message.of("file-day-first") : Message.of("file-month-first"));
      }
      return new PriceFile(notes, table.columnsUsed(), entries, badRows);
    }
  }

  private static Column grade(String numeral, String digit) {
    String aliases =
        Stream.of(
                "grade ",
                "price ",
                "price grade ",
                "clase ",
                "calidad ",
                "calidade ",
                "grado ",
                "precio ",
                "prezo ",
                "P")
            .map(word -> word + numeral + "," + word + digit)
            .collect(Collectors.joining(","));
    return Column.number(numeral, aliases, "", 0, 900, PER_CUBIC_METRE);
  }

  private static double price(Table.Values values, int grade) {
    Double price = values.number(GRADES.get(grade));
    if (price == null) {
      throw new InvalidInputException(GRADES.get(grade).name(), Message.of("cell-empty"));
    }
    return price;
  }

  /** Returns the order that the file's dates show, or null if they show neither order or both. */
  private static @Nullable DateOrder orderShownBy(Table table) throws IOException {
    Set<DateOrder> shown = EnumSet.noneOf(DateOrder.class);
    table.forEach(
        values -> {
          boolean dayFirst = Dates.read(values.cell(DATE).text(), true).isPresent();
          if (dayFirst != Dates.read(values.cell(DATE).text(), false).isPresent()) {
            shown.add(dayFirst ? DateOrder.DMY : DateOrder.MDY);
          }
        });
    return shown.size() == 1 ? shown.iterator().next() : null;
  }

  private static LocalDate date(Cell cell, @Nullable DateOrder order, Channel channel) {
    if (cell.date() != null) {
      return cell.date();
    }
    if (cell.text().matches("[2-6]\\d{4}(\\.\\d+)?")) {
      // A spreadsheet's own count of days, whose date format was lost.
      return LocalDate.of(1899, 12, 30).plusDays((long) Double.parseDouble(cell.text()));
    }
    Optional<LocalDate> date =
        order == null
            ? Dates.unambiguous(cell.text())
            : Dates.read(cell.text(), order == DateOrder.DMY).map(Dates.Period::start);
    if (date.isPresent()) {
      return date.get();
    }
    if (order != null || Dates.read(cell.text(), true).isEmpty()) {
      throw new InvalidInputException("date", Message.of("cell-not-a-date", "text", cell.quoted()));
    }
    Message remedy =
        channel == Channel.PAGE || channel == Channel.PAGE_WITH_FIXED_COLUMNS
            ? Message.of("remedy-give-date-order-on-page")
            : Message.of("remedy-give-date-order");
    throw new InvalidInputException(
        "date", Message.of("cell-ambiguous-date", "text", cell.quoted(), "remedy", remedy));
  }
}
