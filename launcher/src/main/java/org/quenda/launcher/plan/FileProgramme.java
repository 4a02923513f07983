package org.quenda.launcher.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.quenda.maps.Neighbors;
import org.quenda.maps.Shape;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.programme.ManagementPlan;
import org.quenda.planning.programme.PooledStand;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeMaker;
import org.quenda.planning.programme.ProgrammeOptions;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.sheets.reports.PlanReport;
import org.quenda.sheets.reports.ProgrammeNotes;
import org.quenda.sheets.reports.ReportLine;
import org.quenda.sheets.reports.ReportSpool;
import org.quenda.sheets.reports.UnplannedStand;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** Makes the programme of a file whose stands have their pools. */
final class FileProgramme {
  private FileProgramme() {}

  /**
   * Returns the options, or throws {@link InvalidInputException} if they need shapes and have none.
   */
  static ProgrammeOptions requireShapes(ProgrammeOptions options, Map<String, Shape> shapes) {
    if (options.limitsOpenings() && shapes.isEmpty()) {
      throw new InvalidInputException("--max-opening", Message.of("opening-needs-shapes-file"));
    }
    return options;
  }

  /**
   * Chooses each stand's schedule.
   *
   * @param pooled the stands' own optima, each with its pool
   * @param chosen gets the same lines, each with its chosen schedule
   */
  static ManagementPlan make(
      String title,
      PlanReport pooled,
      Map<String, Shape> shapes,
      ProgrammeOptions options,
      ReportSpool chosen) {
    ProgrammeMaker maker = new ProgrammeMaker(pooled.terms().year(), options);
    pooled.forEachLine(line -> standOf(line).ifPresent(maker::offer));
    if (options.limitsOpenings()) {
      Neighbors.among(shapes, () -> {})
          .forEach(
              (id, touching) ->
                  maker.locate(id, Objects.requireNonNull(shapes.get(id)).hectares(), touching));
    }
    maker.choose(() -> {});
    ProgrammeNotes notes = new ProgrammeNotes();
    List<ProgrammeStand> stands = new ArrayList<>();
    pooled.forEachLine(
        line -> {
          Optional<ProgrammeMaker.Settled> settled = standOf(line).map(maker::settle);
          settled.map(ProgrammeMaker.Settled::stand).ifPresent(stands::add);
          Optional<Plan> plan = settled.map(ProgrammeMaker.Settled::plan);
          plan.ifPresent(notes::add);
          chosen.add(plan.map(ReportLine::of).orElse(line));
        });
    Programme programme = maker.finish(title);
    if (pooled.badRows() > 0) {
      programme =
          programme.withNotes(
              List.of(Message.of("programme-bad-rows", "count", pooled.badRows())), List.of());
    }
    return new ManagementPlan(
        notes.addTo(
            programme,
            pooled.terms(),
            List.of(Message.of("programme-from-file", "file", pooled.title()))),
        null,
        null,
        stands::stream);
  }

  /** Returns nothing for a row that could not be read as a stand. */
  private static Optional<PooledStand> standOf(ReportLine line) {
    Plan plan = line.plan();
    UnplannedStand unplanned = line.unplanned();
    if (plan != null) {
      return Optional.of(new PooledStand(plan.known(), plan, null));
    }
    return unplanned == null
        ? Optional.empty()
        : Optional.of(new PooledStand(unplanned.known(), null, unplanned.failure()));
  }
}
