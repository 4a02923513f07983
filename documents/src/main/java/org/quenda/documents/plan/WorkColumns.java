package org.quenda.documents.plan;

import static org.quenda.documents.plan.Columns.hundredths;
import static org.quenda.documents.plan.Columns.narrow;
import static org.quenda.documents.plan.Columns.sentence;
import static org.quenda.documents.plan.Columns.text;
import static org.quenda.documents.plan.Columns.whole;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.programme.Programme;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.Grade;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.LikelyRange;

/** The columns of the tables that list works. */
final class WorkColumns {
  static final ReportColumn<Work> STAND = text(Message.of("title-stand"), Work::stand);
  static final ReportColumn<Work> TREES = text(Message.of("title-species"), Work::trees);
  static final ReportColumn<Work> NAME = text(Message.of("document-work"), Work::name);
  static final ReportColumn<Work> AREA = hundredths(Message.of("title-area"), Work::hectares);
  static final ReportColumn<Work> SEQUEL =
      sentence(Message.of("title-after-felling"), Work::sequel);

  private static final ReportColumn<Work> AGE =
      narrow(Message.of("title-age"), work -> work.operation().age());
  private static final ReportColumn<Work> DETAIL =
      sentence(Message.of("document-detail"), Work::detail);
  private static final ReportColumn<Work> NET =
      whole(Message.of("title-net-for-the-stand"), Work::net);

  private WorkColumns() {}

  static ReportColumn<Work> compartment(Programme programme) {
    return text(ForestChapter.compartmentTitle(programme), Work::compartment);
  }

  /** For a stand's own sheet, which marks the years after the plan's last. */
  static List<ReportColumn<Work>> ofOneStand(Programme programme) {
    return List.of(
        text(
            Message.of("title-year"),
            work -> work.year() + (work.year() > programme.lastYear() ? "*" : "")),
        AGE,
        NAME,
        DETAIL,
        whole(
            Message.of("document-logs-per-ha"),
            work -> ofCut(work, work.operation().logs().total())),
        whole(
            Message.of("title-net-for-the-stand"),
            work -> work.netRange() == null ? work.net() : LikelyRange.roundedEstimate(work.net())),
        whole(Message.of("document-net-low"), LikelyRange::low).from(Work::netRange),
        whole(Message.of("document-net-high"), LikelyRange::high).from(Work::netRange));
  }

  static List<ReportColumn<Work>> inWorkbook(Programme programme, boolean hasCompartments) {
    List<ReportColumn<Work>> columns = new ArrayList<>();
    columns.add(STAND);
    columns.add(narrow(Message.of("title-year"), Work::year));
    if (hasCompartments) {
      columns.add(compartment(programme));
    }
    columns.addAll(List.of(TREES, NAME, AGE, AREA));
    for (Grade grade : Grade.values()) {
      columns.add(
          whole(
              Message.of("title-grade", "grade", grade),
              work -> ofCut(work, work.operation().logs().of(grade) * work.hectares())));
    }
    columns.add(whole(Message.of("document-logs"), Work::volume));
    columns.add(
        whole(
            Message.of("title-revenue"),
            work -> ofCut(work, work.operation().revenue() * work.hectares())));
    columns.add(
        whole(Message.of("document-cost"), work -> work.operation().cost() * work.hectares()));
    columns.add(NET);
    columns.add(whole(Message.of("document-net-low"), LikelyRange::low).from(Work::netRange));
    columns.add(whole(Message.of("document-net-high"), LikelyRange::high).from(Work::netRange));
    columns.add(DETAIL);
    return columns;
  }

  private static @Nullable Double ofCut(Work work, double figure) {
    return work.operation().kind().isCut() ? figure : null;
  }
}
