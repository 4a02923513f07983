package org.quenda.documents.lots;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.quenda.documents.content.Block;
import org.quenda.documents.content.Table;
import org.quenda.documents.pdf.LeafletPdf;
import org.quenda.maps.Shape;
import org.quenda.messages.Language;
import org.quenda.messages.Wording;
import org.quenda.planning.lots.LotTimber;
import org.quenda.sheets.internal.CellFormat;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.Grade;
import org.quenda.simulator.Grades;
import org.quenda.simulator.Volumes;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.LikelyRange;

/**
 * What buyers are told of a lot. It is given no sum of money, and so can show none.
 *
 * @param seller the estate's title
 * @param grades the sizes of the logs in each grade
 * @param shapes of the lot's stands and their neighbours, by their ids
 */
public record LotSheet(
    String seller, int year, List<LotTimber> cuts, Grades grades, Map<String, Shape> shapes) {
  /** A row of the table of volumes, or of weights. */
  private record Logs(Object name, Volumes amounts) {}

  /** Writes the sheet as a PDF, and leaves the stream open. */
  public void write(Language language, OutputStream out) throws IOException {
    Wording wording = Wording.in(language);
    LeafletPdf.write(
        wording.of(Message.of("lot-sheet-title", "seller", seller, "year", year)),
        blocks(),
        wording,
        out);
  }

  private List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Text(
            Message.of(
                "lot-sheet-summary",
                "count",
                cuts.size(),
                "area",
                cuts.stream().mapToDouble(LotTimber::hectares).sum(),
                "volume",
                LikelyRange.roundedEstimate(total(LotTimber::volume).total()),
                "tonnes",
                LikelyRange.roundedEstimate(total(LotTimber::tonnes).total()))));
    blocks.add(new Block.Caution(Message.of("lot-sheet-estimates")));
    blocks.add(new Block.Heading(Message.of("lot-sheet-stands")));
    blocks.add(stands());
    blocks.add(new Block.Heading(Message.of("lot-sheet-volumes")));
    blocks.add(byGrade(LotTimber::volume));
    blocks.add(new Block.Heading(Message.of("lot-sheet-tonnes")));
    blocks.add(byGrade(LotTimber::tonnes));
    blocks.add(new Block.Note(notes()));
    if (cuts.stream().anyMatch(cut -> cut.marking() != null)) {
      blocks.add(new Block.Heading(Message.of("lot-sheet-how-to-thin")));
    }
    for (LotTimber cut : cuts) {
      if (cut.marking() != null) {
        blocks.add(new Block.Entry(Message.verbatim(cut.stand()), cut.marking()));
      }
    }
    blocks.addAll(LotMap.blocks(cuts, shapes));
    return blocks;
  }

  private Table<LotTimber> stands() {
    return Table.of(
        null,
        List.<ReportColumn<LotTimber>>of(
            ReportColumn.inWorkbook(
                Message.of("lot-sheet-stand"), CellFormat.TEXT, LotTimber::stand),
            ReportColumn.inWorkbook(
                Message.of("lot-sheet-species"), CellFormat.TEXT, LotTimber::cover),
            ReportColumn.inWorkbook(
                Message.of("lot-sheet-cut"),
                CellFormat.TEXT,
                cut ->
                    cut.wholeStand()
                        ? cut.kindName()
                        : Message.of("lot-cut-of-part", "kind", cut.kindName())),
            ReportColumn.inWorkbook(
                Message.of("lot-sheet-area"), CellFormat.HECTARES, LotTimber::hectares),
            ReportColumn.inWorkbook(Message.of("lot-sheet-age"), CellFormat.NARROW, LotTimber::age),
            ReportColumn.inWorkbook(
                Message.of("lot-sheet-diameter"), CellFormat.WHOLE, LotTimber::meanDiameter),
            ReportColumn.inWorkbook(
                Message.of("lot-sheet-measured"), CellFormat.NARROW, LotTimber::measuredIn),
            ReportColumn.inWorkbook(
                Message.of("lot-sheet-source"), CellFormat.TEXT, LotTimber::source)),
        cuts);
  }

  private Table<Logs> byGrade(Function<LotTimber, Volumes> amounts) {
    List<ReportColumn<Logs>> columns = new ArrayList<>();
    columns.add(
        ReportColumn.inWorkbook(Message.of("lot-sheet-stand"), CellFormat.TEXT, Logs::name));
    for (Grade grade : Grade.values()) {
      columns.add(
          ReportColumn.inWorkbook(
              Message.of("lot-sheet-grade", "grade", grade.name()),
              CellFormat.WHOLE,
              row -> row.amounts().of(grade)));
    }
    columns.add(
        ReportColumn.inWorkbook(
            Message.of("lot-sheet-total"), CellFormat.WHOLE, row -> row.amounts().total()));
    return Table.of(
            null,
            columns,
            cuts.stream().map(cut -> new Logs(cut.stand(), amounts.apply(cut))).toList())
        .withTotal(new Logs(Message.of("lot-sheet-total"), total(amounts)));
  }

  private Message notes() {
    List<Message> notes = new ArrayList<>();
    for (Grade grade : Grade.values()) {
      Grades.Logs logs = grades.of(grade);
      notes.add(
          Message.of(
              "lot-sheet-grade-size",
              "grade",
              grade.name(),
              "diameter",
              logs.topDiameter(),
              "length",
              logs.minLength()));
    }
    notes.add(
        Message.of(
            "lot-sheet-density",
            "densities",
            Message.anyOf(cuts.stream().map(LotTimber::tonnesPerCubicMetre).distinct().toList())));
    return Message.sentences(notes);
  }

  private Volumes total(Function<LotTimber, Volumes> amounts) {
    return cuts.stream()
        .map(amounts)
        .reduce(new Volumes(0, 0, 0), (sum, more) -> sum.plus(1, more));
  }
}
