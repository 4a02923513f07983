package org.quenda.sheets.reports;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.maps.Shape;
import org.quenda.maps.export.Attribute;
import org.quenda.maps.export.AttributeTable;
import org.quenda.maps.export.OutputLayer;
import org.quenda.messages.Language;
import org.quenda.messages.Wording;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.stand.EstateStand;
import org.quenda.sheets.internal.CellFormat;
import org.quenda.sheets.internal.ReportColumn;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Grade;
import org.quenda.simulator.message.Message;

/** Makes a GIS layer of a report. It has the columns of the CSV, so that it reads back alike. */
final class PlanLayer {
  private static final Wording ENGLISH = Wording.in(Language.EN);

  /** The narrow columns that hold yes or no. The other narrow ones hold whole numbers. */
  private static final Set<String> ANSWERS = Set.of("check_on_the_ground", "range_tested");

  private record PlannedCut(Plan plan, Cut cut, boolean isThinning) {}

  private static final List<Attribute<PlannedCut>> OF_A_CUT =
      List.of(
          Attribute.text("id", row -> row.plan().id()),
          Attribute.integer("year", row -> row.plan().yearAt(row.cut().age())),
          Attribute.integer("age", row -> row.cut().age()),
          Attribute.text("cut", row -> row.isThinning() ? "thinning" : "felling"),
          Attribute.real("area_ha", row -> row.plan().hectares()),
          logs("grade_i_m3_per_ha", Grade.I),
          logs("grade_ii_m3_per_ha", Grade.II),
          logs("grade_iii_m3_per_ha", Grade.III),
          Attribute.real("revenue_eur_per_ha", row -> row.cut().revenue()),
          Attribute.real("cost_eur_per_ha", row -> row.cut().cost()),
          Attribute.real("net_eur", row -> row.cut().netRevenue() * row.plan().hectares()));

  private PlanLayer() {}

  static OutputLayer<ReportLine> of(PlanReport report, Wording wording) {
    List<ReportColumn<ReportLine>> columns = PlanColumns.inCsv(report);
    List<Message> about = new ArrayList<>();
    Optional.ofNullable(report.selection()).ifPresent(about::add);
    about.addAll(report.cautions());
    int leftOut = columns.size() - AttributeTable.MOST_ATTRIBUTES;
    if (leftOut > 0) {
      about.add(Message.of("export-layer-columns-left-out", "count", leftOut));
    }
    AttributeTable<ReportLine> plans =
        new AttributeTable<>(
            "plans",
            wording.of(report.headline()) + "\n" + wording.of(Message.sentences(about)),
            columns.stream()
                .limit(AttributeTable.MOST_ATTRIBUTES)
                .map(column -> attribute(column, wording))
                .toList(),
            report.lines());
    AttributeTable<PlannedCut> cuts =
        new AttributeTable<>(
            "cuts",
            wording.of(Message.of("sheet-cuts")),
            OF_A_CUT,
            () -> report.lines().get().mapMulti(PlanLayer::addCuts));
    AttributeTable<TermsText.Topic> assumptions =
        new AttributeTable<>(
            "assumptions",
            wording.of(Message.of("sheet-assumptions")),
            List.of(
                Attribute.text("topic", topic -> wording.of(topic.name())),
                Attribute.text("assumption", topic -> wording.of(topic.text()))),
            () -> topics(report, about));
    return new OutputLayer<>(plans, shapeOfEachOnce(report), List.of(cuts, assumptions));
  }

  private static Attribute<ReportLine> attribute(ReportColumn<ReportLine> column, Wording wording) {
    Attribute.Type type =
        switch (column.format()) {
          case TEXT, NAME, SENTENCE, PARAGRAPH -> Attribute.Type.TEXT;
          case NARROW ->
              ANSWERS.contains(column.name()) ? Attribute.Type.TEXT : Attribute.Type.INTEGER;
          case WHOLE, TENTHS, HUNDREDTHS, HECTARES -> Attribute.Type.REAL;
        };
    Wording words = column.format() == CellFormat.SENTENCE ? wording : ENGLISH;
    return new Attribute<>(column.name(), type, line -> column.cell(line, words));
  }

  /** A bad row may repeat a stand's id. It gets no shape then, or the ground would count twice. */
  private static Function<ReportLine, @Nullable Shape> shapeOfEachOnce(PlanReport report) {
    Set<String> ofStands = new HashSet<>();
    if (report.badRows() > 0) {
      report.forEachLine(
          line -> Optional.ofNullable(line.known()).map(EstateStand::id).ifPresent(ofStands::add));
    }
    Set<String> given = new HashSet<>();
    return line -> {
      String id = line.id();
      return id == null || (line.known() == null && ofStands.contains(id)) || !given.add(id)
          ? null
          : report.shapes().get(id);
    };
  }

  private static void addCuts(ReportLine line, Consumer<PlannedCut> rows) {
    Plan plan = line.plan();
    if (plan != null) {
      List<Cut> cuts = plan.cuts();
      for (int i = 0; i < cuts.size(); i++) {
        rows.accept(new PlannedCut(plan, cuts.get(i), i < plan.schedule().thinnings().size()));
      }
    }
  }

  private static Stream<TermsText.Topic> topics(PlanReport report, List<Message> about) {
    RegimesInUse inUse = new RegimesInUse();
    report.forEachPlan(inUse::add);
    return Stream.of(
            about.stream().map(text -> new TermsText.Topic(Message.of("sheet-summary"), text)),
            TermsText.topics(report.terms(), inUse).stream(),
            report.notes().stream()
                .map(note -> new TermsText.Topic(Message.of("topic-file"), note)))
        .flatMap(Function.identity());
  }

  private static Attribute<PlannedCut> logs(String name, Grade grade) {
    return Attribute.real(name, row -> row.cut().volumeByGrade().of(grade));
  }
}
