package org.quenda.documents.plan;

import static org.quenda.maps.export.Attribute.integer;
import static org.quenda.maps.export.Attribute.real;
import static org.quenda.maps.export.Attribute.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.documents.content.Block;
import org.quenda.maps.Shape;
import org.quenda.maps.export.Attribute;
import org.quenda.maps.export.AttributeTable;
import org.quenda.maps.export.OutputLayer;
import org.quenda.messages.Language;
import org.quenda.messages.Wording;
import org.quenda.planning.programme.ManagementPlan;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.simulator.flows.Operation;
import org.quenda.simulator.message.Message;

/** Makes a GIS layer of a management plan: a feature for each stand, and a table of the works. */
public final class ProgrammeLayer {
  private static final List<Attribute<Work>> OF_A_WORK =
      List.of(
          text("id", Work::stand),
          integer("year", Work::year),
          text("work", work -> name(work.operation())),
          real("area_ha", Work::hectares),
          real("logs_m3", Work::volume),
          real("net_eur", Work::net));

  private final Programme programme;
  private final Wording wording;

  private ProgrammeLayer(Programme programme, Wording wording) {
    this.programme = programme;
    this.wording = wording;
  }

  public static OutputLayer<ProgrammeStand> of(
      ManagementPlan plan, Map<String, Shape> shapes, Wording wording) {
    Programme programme = plan.programme();
    Survey survey = new Survey();
    try (Stream<ProgrammeStand> stands = plan.stands().get()) {
      stands.forEachOrdered(survey::add);
    }
    List<Attribute<ProgrammeStand>> columns = new ProgrammeLayer(programme, wording).columns();
    for (String heading : survey.headings()) {
      columns.add(text(heading, stand -> stand.columns().get(heading)));
    }
    List<String> about =
        new ArrayList<>(
            List.of(
                programme.title(),
                wording.of(PlanBooklet.kind(programme)),
                wording.of(PlanBooklet.status(plan))));
    programme.cautions().forEach(caution -> about.add(wording.of(caution)));
    int leftOut = columns.size() - AttributeTable.MOST_ATTRIBUTES;
    if (leftOut > 0) {
      about.add(wording.of(Message.of("export-layer-columns-left-out", "count", leftOut)));
    }
    return new OutputLayer<>(
        new AttributeTable<>(
            "programme",
            String.join("\n", about),
            columns.stream().limit(AttributeTable.MOST_ATTRIBUTES).toList(),
            plan.stands()),
        stand -> shapes.get(stand.id()),
        List.of(
            new AttributeTable<>(
                "works",
                wording.of(Message.of("document-chapter-works")),
                OF_A_WORK,
                () ->
                    plan.stands()
                        .get()
                        .flatMap(stand -> Work.allOf(stand, programme).stream())
                        .filter(work -> work.year() <= programme.lastYear())),
            new AttributeTable<>(
                "assumptions",
                wording.of(Message.of("document-chapter-assumptions")),
                List.<Attribute<Block.Entry>>of(
                    text("topic", entry -> wording.of(entry.topic())),
                    text("assumption", entry -> wording.of(entry.text()))),
                () ->
                    AssumptionsChapter.of(programme).blocks().stream()
                        .filter(Block.Entry.class::isInstance)
                        .map(Block.Entry.class::cast))));
  }

  /** The reason must stay last: an import takes the columns after it for the owner's. */
  private List<Attribute<ProgrammeStand>> columns() {
    Wording english = Wording.in(Language.EN);
    List<Attribute<ProgrammeStand>> columns = new ArrayList<>();
    columns.add(text("id", ProgrammeStand::id));
    columns.add(text("next_work", ProgrammeLayer::name).from(stand -> first(stand, work -> true)));
    columns.add(yearOfFirst("next_action_year", work -> true));
    columns.add(yearOfFirst("thinning_year", work -> work.kind() == Operation.Kind.THINNING));
    columns.add(yearOfFirst("felling_year", work -> work.kind() == Operation.Kind.FELLING));
    columns.add(real("area_ha", ProgrammeStand::hectares));
    columns.add(ifPlanned("value_eur", ProgrammeStand::worth));
    columns.add(
        real("value_eur_per_ha", ProgrammeStand.Course::value).from(ProgrammeStand::course));
    columns.add(ifPlanned("loss_by_limits_eur", ProgrammeStand::loss));
    columns.add(text("species", stand -> english.of(stand.cover())));
    columns.add(text("use", stand -> stand.use().id()));
    columns.add(integer("age", ProgrammeStand::age));
    Stream.of(
            real("site_index", ProgrammeStand.Figures::siteIndex),
            real("dominant_height", ProgrammeStand.Figures::dominantHeight),
            real("trees_per_ha", ProgrammeStand.Figures::trees),
            real("basal_area", ProgrammeStand.Figures::basalArea))
        .forEach(column -> columns.add(column.from(ProgrammeStand::figures)));
    columns.add(
        text(
            "notes",
            stand -> stand.notes().stream().map(wording::of).collect(Collectors.joining(" "))));
    columns.add(
        Attribute.<Message>text("no_plan_reason", wording::of).from(ProgrammeStand::noPlan));
    return columns;
  }

  private Attribute<ProgrammeStand> yearOfFirst(String name, Predicate<Operation> wanted) {
    return Attribute.<Operation>integer(name, work -> programme.year() + work.year())
        .from(stand -> first(stand, wanted));
  }

  /** Only what falls within the plan's years is approved with it. */
  private @Nullable Operation first(ProgrammeStand stand, Predicate<Operation> wanted) {
    return stand.operations().stream()
        .filter(work -> work.year() < programme.horizon().years())
        .filter(wanted)
        .findFirst()
        .orElse(null);
  }

  private static Attribute<ProgrammeStand> ifPlanned(
      String name, ToDoubleFunction<ProgrammeStand> euros) {
    return real(name, stand -> stand.course() == null ? null : euros.applyAsDouble(stand));
  }

  private static String name(Operation work) {
    return work.kind().name().toLowerCase(Locale.ROOT);
  }
}
