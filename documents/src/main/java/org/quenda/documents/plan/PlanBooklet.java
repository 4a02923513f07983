package org.quenda.documents.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.documents.content.Block;
import org.quenda.documents.content.Booklet;
import org.quenda.maps.Shape;
import org.quenda.messages.DateMessage;
import org.quenda.planning.programme.Approval;
import org.quenda.planning.programme.ManagementPlan;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.simulator.message.Message;

/** Puts a management plan's cover and chapters together. */
public final class PlanBooklet {
  private PlanBooklet() {}

  /** Makes the booklet, with maps of those stands that have a shape under their id. */
  public static Booklet of(ManagementPlan plan, Map<String, Shape> shapes) {
    Programme programme = plan.programme();

    return new Booklet(
        kind(programme),
        programme.title(),
        status(plan),
        particulars(programme, plan.approval()),
        Message.of("document-no-conformity", "version", programme.engineVersion()),
        chapters(plan, shapes));
  }

  static Message kind(Programme programme) {
    return Message.of(
        "document-kind", "years", Columns.years(programme.year(), programme.lastYear()));
  }

  static Message status(ManagementPlan plan) {
    Approval approval = plan.approval();
    return approval == null
        ? draft(plan.number())
        : Message.of(
            "document-approved",
            "version",
            approval.version(),
            "date",
            DateMessage.of(approval.date()));
  }

  private static Message draft(@Nullable Integer number) {
    return number == null
        ? Message.of("document-draft")
        : Message.of("document-numbered-draft", "number", number);
  }

  private static List<Booklet.Chapter> chapters(ManagementPlan plan, Map<String, Shape> shapes) {
    PlanMaps maps = new PlanMaps(plan.programme(), shapes);
    Survey survey = new Survey();
    WorksChapter works = new WorksChapter(plan);
    MovedChapter moved = new MovedChapter();
    RestrictionsChapter restrictions = new RestrictionsChapter();
    try (Stream<ProgrammeStand> stands = plan.stands().get()) {
      stands.forEachOrdered(
          stand -> {
            survey.add(stand);
            works.add(stand);
            maps.add(stand);
            moved.add(stand);
            restrictions.add(stand);
          });
    }
    Programme programme = plan.programme();
    return List.of(
        SummaryChapter.of(programme, restrictions.summary(), works.owed()),
        ForestChapter.of(programme, survey, maps.ofTheForest(survey)),
        StockChapter.of(programme),
        LimitsChapter.of(programme),
        moved.chapter(plan),
        works.chapter(survey.hasCompartments(), maps.ofTheWorks()),
        BudgetChapter.of(programme),
        restrictions.chapter(plan),
        AssumptionsChapter.of(programme),
        new StandsChapter(plan, survey).chapter());
  }

  private static List<Block.Entry> particulars(Programme programme, @Nullable Approval approval) {
    List<Block.Entry> entries = new ArrayList<>();
    if (approval == null) {
      entries.add(
          new Block.Entry(Message.of("document-approval"), Message.of("document-not-approved")));
    } else if (!approval.note().isBlank()) {
      entries.add(
          new Block.Entry(Message.of("document-approval"), Message.verbatim(approval.note())));
    }
    entries.add(
        new Block.Entry(
            Message.of("document-years"),
            Message.of(
                "document-horizon",
                "years",
                Columns.years(programme.year(), programme.lastYear()),
                "periods",
                programme.horizon().periods(),
                "length",
                programme.horizon().periodYears())));
    entries.add(
        new Block.Entry(
            Message.of("document-area"),
            Message.of(
                "document-extent",
                "area",
                programme.extent().areaHa(),
                "stands",
                programme.extent().stands())));
    return entries;
  }
}
