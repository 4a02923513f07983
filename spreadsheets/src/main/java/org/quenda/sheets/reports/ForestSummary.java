package org.quenda.sheets.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.ForestTotals;
import org.quenda.planning.estate.ForestTotals.Part;
import org.quenda.planning.plan.Totals;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.LikelyRange;

/** The account of a whole forest that the workbook and the terminal both give. */
public final class ForestSummary {
  /** One column of the tables of area and stock. Its figure is null where it is not known. */
  public record Figure(Message title, int decimals, Function<Part, @Nullable Number> of) {}

  /** The forest divided in one way. */
  public record Division(Message title, List<Part> parts) {}

  public static final List<Figure> FIGURES =
      List.of(
          new Figure(Message.of("title-stands"), 0, Part::stands),
          new Figure(Message.of("title-area"), 2, Part::areaHa),
          new Figure(Message.of("title-volume"), 0, Part::volume),
          new Figure(Message.of("title-increment"), 0, Part::increment));

  private final PlanReport report;
  private final ForestTotals forest;

  public ForestSummary(PlanReport report) {
    this.report = report;
    forest = report.forest().totals();
  }

  /** Returns the area, the value, what the value leaves out, and why. */
  public List<Message> overview() {
    List<Message> lines = new ArrayList<>();
    Message selection = report.selection();
    if (selection != null) {
      lines.add(selection);
    }
    lines.add(
        Message.of(
            "report-forest",
            "stands",
            forest.all().stands(),
            "area",
            forest.all().areaHa(),
            "planned",
            forest.plannedStands(),
            "plannedArea",
            forest.plannedAreaHa()));
    if (forest.plannedStands() > 0) {
      lines.add(value());
    }
    for (ForestTotals.NoPlan group : forest.noPlan()) {
      lines.add(
          Message.of(
              "report-no-plan-group",
              "stands",
              group.stands(),
              "area",
              group.areaHa(),
              "reason",
              group.reason().text()));
    }
    if (report.forest().unreadRows() > 0) {
      lines.add(Message.of("report-unread-rows", "count", report.forest().unreadRows()));
    }
    return lines;
  }

  /** Returns the forest by species, by use and by age class; nothing if it has no stands. */
  public List<Division> divisions() {
    return forest.all().stands() == 0
        ? List.of()
        : List.of(
            new Division(Message.of("title-species"), forest.byCover()),
            new Division(Message.of("title-use"), forest.byUse()),
            new Division(Message.of("title-age-class"), forest.byAge()));
  }

  /** Returns the row that each division adds up to. */
  public Part total() {
    Part all = forest.all();
    return new Part(
        all.key(),
        Message.of("title-total"),
        all.stands(),
        all.areaHa(),
        all.volume(),
        all.areaHaWithoutVolume(),
        all.increment(),
        all.areaHaWithoutIncrement());
  }

  /** Says what the volumes are, and how much land they leave out. */
  public Message aboutStock() {
    Message meaning = Message.of("report-stock");
    Part all = forest.all();
    return all.areaHaWithoutIncrement() == 0
        ? meaning
        : Message.sentences(
            List.of(
                meaning,
                Message.of(
                    "report-stock-unknown",
                    "volumeArea",
                    all.areaHaWithoutVolume(),
                    "incrementArea",
                    all.areaHaWithoutIncrement())));
  }

  private Message value() {
    Totals totals = report.totals();
    double toCheck = totals.toCheck().value();
    List<Message> sentences = new ArrayList<>();
    sentences.add(
        Message.of(
            "report-total-value",
            "euros",
            LikelyRange.roundedEstimate(totals.trusted().value() + toCheck)));
    if (totals.toCheck().stands() > 0) {
      sentences.add(
          Message.of(
              "report-restrictions-to-check", "euros", LikelyRange.roundedEstimate(toCheck)));
    }
    int without = forest.all().stands() - forest.plannedStands();
    if (without > 0) {
      sentences.add(
          Message.of(
              "report-value-leaves-out",
              "stands",
              without,
              "area",
              forest.all().areaHa() - forest.plannedAreaHa()));
    }
    if (report.forest().madeUpPlans() > 0) {
      sentences.add(Message.of("report-made-up-plans", "count", report.forest().madeUpPlans()));
    }
    return Message.sentences(sentences);
  }
}
