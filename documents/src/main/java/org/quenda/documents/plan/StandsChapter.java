package org.quenda.documents.plan;

import static org.quenda.documents.plan.Columns.hundredths;
import static org.quenda.documents.plan.Columns.narrow;
import static org.quenda.documents.plan.Columns.sentence;
import static org.quenda.documents.plan.Columns.tenths;
import static org.quenda.documents.plan.Columns.text;
import static org.quenda.documents.plan.Columns.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quenda.documents.content.Block;
import org.quenda.documents.content.Booklet;
import org.quenda.documents.content.Table;
import org.quenda.planning.programme.ManagementPlan;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.planning.programme.ProgrammeStand.Course;
import org.quenda.planning.stand.RegimeWords;
import org.quenda.sheets.internal.CellFormat;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.LikelyRange;

/** A sheet for each stand: a card in print, and a row in a workbook. */
final class StandsChapter {
  private static final List<ReportColumn<ProgrammeStand>> FIGURES =
      List.of(
          hundredths(Message.of("title-area"), ProgrammeStand::hectares),
          narrow(Message.of("title-age-now"), ProgrammeStand::age),
          narrow(Message.of("document-measured-in"), ProgrammeStand::measuredIn),
          tenths(Message.of("title-site-index"), ProgrammeStand.Figures::siteIndex)
              .from(ProgrammeStand::figures),
          tenths(Message.of("document-height"), ProgrammeStand.Figures::dominantHeight)
              .from(ProgrammeStand::figures),
          whole(Message.of("document-trees"), ProgrammeStand.Figures::trees)
              .from(ProgrammeStand::figures),
          tenths(Message.of("document-basal-area"), ProgrammeStand.Figures::basalArea)
              .from(ProgrammeStand::figures),
          whole(Message.of("document-stock-per-ha"), (Course course) -> course.stock().get(0))
              .from(ProgrammeStand::course),
          tenths(Message.of("document-increment-per-ha"), Course::increment)
              .from(ProgrammeStand::course),
          whole(Message.of("document-volume-in-file-per-ha"), ProgrammeStand::volumeInFile),
          whole(
                  Message.of("title-value-per-ha"),
                  (Course course) -> LikelyRange.roundedEstimate(course.value()))
              .from(ProgrammeStand::course),
          whole(
              Message.of("title-value"),
              stand -> stand.course() == null ? null : LikelyRange.roundedEstimate(stand.worth())),
          whole(Message.of("title-value-low"), LikelyRange::low).from(StandsChapter::valueRange),
          whole(Message.of("title-value-high"), LikelyRange::high).from(StandsChapter::valueRange),
          whole(
              Message.of("document-loss-by-limits"), stand -> stand.moved() ? stand.loss() : null),
          whole(Message.of("title-restriction-cost"), RestrictionsChapter::cost));

  private final ManagementPlan plan;
  private final Programme programme;
  private final Survey survey;
  private final List<ReportColumn<Work>> workColumns;

  StandsChapter(ManagementPlan plan, Survey survey) {
    this.plan = plan;
    this.survey = survey;
    programme = plan.programme();
    workColumns = WorkColumns.ofOneStand(programme);
  }

  Booklet.Chapter chapter() {
    return new Booklet.Chapter(
        Message.of("document-chapter-stands"),
        List.of(
            new Block.Text(
                Message.of(
                    "document-stands-intro",
                    "year",
                    programme.year(),
                    "last",
                    programme.lastYear())),
            new Block.Cards(() -> plan.stands().get().map(this::card)),
            new Block.WorkbookOnly(
                new Table<>(Message.of("title-stands"), columns(), plan.stands(), stand -> false)),
            new Block.WorkbookOnly(
                new Table<>(
                    Message.of("document-sheet-schedules"),
                    WorkColumns.inWorkbook(programme, survey.hasCompartments()),
                    () ->
                        plan.stands().get().flatMap(stand -> Work.allOf(stand, programme).stream()),
                    work -> false))));
  }

  private Block.Card card(ProgrammeStand stand) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Figures<>(FIGURES, stand, null));
    List<Message> own =
        survey.headings().stream()
            .filter(heading -> !stand.columns().getOrDefault(heading, "").isBlank())
            .map(heading -> labelled(heading, stand.columns().getOrDefault(heading, "")))
            .toList();
    if (!own.isEmpty()) {
      blocks.add(new Block.Text(inARow(own)));
    }
    Course course = stand.course();
    if (course != null) {
      List<Work> works = Work.allOf(stand, programme);
      blocks.add(
          works.isEmpty()
              ? new Block.Text(Message.of("document-no-works"))
              : Table.of(null, workColumns, works));
      blocks.add(new Block.Text(stock(course)));
      if (course.own() != null) {
        blocks.add(
            new Block.Text(
                Message.of(
                    "document-own-optimum",
                    "cuts",
                    OperationWords.presentCuts(course.own().cuts(), programme.year()))));
      }
    }
    if (stand.noPlan() != null) {
      blocks.add(new Block.Caution(Message.of("report-no-plan", "row", stand.noPlan())));
    }
    if (course != null && !course.ranges().tested() && valueRange(stand) != null) {
      blocks.add(new Block.Note(Message.of("document-range-untested")));
    }
    stand.notes().forEach(note -> blocks.add(new Block.Note(note)));
    return new Block.Card(
        Message.of("document-stand", "id", stand.id()),
        inARow(List.of(stand.cover(), RegimeWords.use(stand.use()))),
        blocks);
  }

  /** Returns null for a stand with no plan, or with no cut that could be worth more or less. */
  private static @Nullable LikelyRange valueRange(ProgrammeStand stand) {
    Course course = stand.course();
    return course == null || course.ranges().revenues().isEmpty()
        ? null
        : course.valueRange().times(stand.hectares()).rounded();
  }

  private Message stock(Course course) {
    return Message.of(
        "document-stand-stock",
        "stocks",
        inARow(
            IntStream.range(0, course.stock().size())
                .mapToObj(
                    period ->
                        Message.of(
                            "document-stock-in",
                            "stock",
                            Math.round(course.stock().get(period)),
                            "year",
                            firstYearOf(period)))
                .toList()));
  }

  private int firstYearOf(int period) {
    return programme.year() + period * programme.horizon().periodYears();
  }

  private List<ReportColumn<ProgrammeStand>> columns() {
    List<ReportColumn<ProgrammeStand>> columns = new ArrayList<>();
    columns.add(text(Message.of("title-stand"), ProgrammeStand::id));
    for (String heading : survey.headings()) {
      columns.add(text(Message.verbatim(heading), stand -> stand.columns().get(heading)));
    }
    columns.add(text(Message.of("document-cover"), ProgrammeStand::cover));
    columns.add(text(Message.of("title-use"), stand -> RegimeWords.use(stand.use())));
    columns.addAll(FIGURES);
    IntStream.rangeClosed(1, programme.horizon().periods())
        .forEach(
            period ->
                columns.add(
                    whole(
                            Message.of("document-stock-at", "year", firstYearOf(period)),
                            (Course course) -> course.stock().get(period))
                        .from(ProgrammeStand::course)));
    columns.add(sentence(Message.of("title-no-plan-reason"), ProgrammeStand::noPlan));
    columns.add(
        ReportColumn.inWorkbook(
            Message.of("title-warnings"),
            CellFormat.PARAGRAPH,
            stand -> stand.notes().isEmpty() ? null : Message.sentences(stand.notes())));
    return columns;
  }

  private static Message labelled(String label, String value) {
    return Message.verbatim(label + ": " + value);
  }

  private static Message inARow(List<Message> items) {
    return items.stream()
        .reduce((first, next) -> Message.of("document-dotted", "first", first, "next", next))
        .orElseThrow();
  }
}
