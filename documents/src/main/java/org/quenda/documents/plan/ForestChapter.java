package org.quenda.documents.plan;

import static org.quenda.documents.plan.Columns.hundredths;
import static org.quenda.documents.plan.Columns.tenths;
import static org.quenda.documents.plan.Columns.whole;

import java.util.ArrayList;
import java.util.List;
import org.quenda.documents.content.BarChart;
import org.quenda.documents.content.Block;
import org.quenda.documents.content.Booklet;
import org.quenda.documents.content.Table;
import org.quenda.planning.programme.Programme;
import org.quenda.sheets.internal.CellFormat;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.message.Message;

/** The whole area by compartment, species, use and age class. */
final class ForestChapter {
  private ForestChapter() {}

  static Booklet.Chapter of(Programme programme, Survey survey, List<Block> maps) {
    Part all = survey.all();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Text(Message.of("document-forest-intro", "year", programme.year())));
    if (all.volumeInFile != null) {
      blocks.add(new Block.Text(Message.of("document-forest-file-volume")));
    }
    blocks.addAll(maps);
    if (survey.hasCompartments()) {
      blocks.addAll(
          division(
              Message.of("document-by-compartment"),
              compartmentTitle(programme),
              survey.compartments(),
              all));
    } else {
      blocks.add(new Block.Heading(Message.of("document-by-compartment")));
      blocks.add(new Block.Text(Message.of("document-no-compartments")));
    }
    blocks.addAll(
        division(
            Message.of("document-by-species"), Message.of("document-cover"), survey.covers(), all));
    blocks.addAll(
        division(Message.of("document-by-use"), Message.of("title-use"), survey.uses(), all));
    List<Part> ages = survey.ageClasses();
    blocks.addAll(
        division(Message.of("document-by-age"), Message.of("title-age-class"), ages, all));
    if (!ages.isEmpty()) {
      blocks.add(
          new BarChart(
              Message.of("document-chart-ages"),
              ages.stream().map(part -> part.name).toList(),
              List.of(
                  new BarChart.Series(
                      Message.of("title-area"), ages.stream().map(part -> part.area).toList()))));
    }
    return new Booklet.Chapter(Message.of("document-chapter-forest"), blocks);
  }

  /** The owners' own word for a compartment, if their file has one. */
  static Message compartmentTitle(Programme programme) {
    String heading = programme.compartmentColumn();
    return heading == null ? Message.of("document-compartment") : Message.verbatim(heading);
  }

  private static List<Block> division(Message title, Message kind, List<Part> parts, Part all) {
    List<ReportColumn<Part>> columns = new ArrayList<>();
    columns.add(ReportColumn.inWorkbook(kind, CellFormat.NAME, part -> part.name));
    columns.add(whole(Message.of("title-stands"), part -> part.stands));
    columns.add(hundredths(Message.of("title-area"), part -> part.area));
    columns.add(
        tenths(
            Message.of("document-share-of-area"),
            part -> all.area == 0 ? null : 100 * part.area / all.area));
    columns.add(hundredths(Message.of("document-planned-area"), part -> part.plannedArea));
    columns.add(whole(Message.of("document-stock"), part -> part.stock));
    columns.add(whole(Message.of("title-increment"), part -> part.increment));
    if (all.volumeInFile != null) {
      columns.add(whole(Message.of("document-volume-in-file"), part -> part.volumeInFile));
    }
    return List.of(new Block.Heading(title), Table.of(title, columns, parts).withTotal(all));
  }
}
