package org.quenda.launcher.study;

import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.events.RequestJson;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Figures;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.management.Equation;
import org.quenda.simulator.management.ManagementModel;
import org.quenda.simulator.management.ManagementModels;
import org.quenda.simulator.management.Situation;

/** What a study found, beside what the paper printed. */
final class StudyReport {
  private static final String TERM_ROW = "  %-11s %11s %11s %11s %9s %9s";
  private static final int FAILURES_SHOWN = 5;

  private final String name;
  private final ManagementModels models;
  private final DoubleSummaryStatistics rotations = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics objectives = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics squaredGaps = new DoubleSummaryStatistics();
  private final Map<Integer, DoubleSummaryStatistics> objectivesByThinnings = new TreeMap<>();
  private final List<String> failures = new ArrayList<>();
  private int failed;

  StudyReport(String name, ManagementModels models) {
    this.name = name;
    this.models = models;
  }

  void add(Run run) {
    if (run.result() == null) {
      if (failed++ < FAILURES_SHOWN) {
        failures.add(run.id() + ", " + run.error());
      }
      return;
    }
    Simulation simulation = run.result().simulation();
    Request request = RequestJson.read(run.requestJson());
    Situation situation =
        Situation.at(
            (BareLand) request.stand(),
            request.economics(),
            simulation,
            simulation.thinnings().size());
    rotations.accept(simulation.felling().age());
    objectives.accept(run.objective(simulation));
    squaredGaps.accept(
        pow(
            log(simulation.felling().age())
                - ManagementModels.PUBLISHED.get(Equation.ROTATION).predict(situation),
            2));
    if (request.thinnings() != null) {
      objectivesByThinnings
          .computeIfAbsent(request.thinnings(), count -> new DoubleSummaryStatistics())
          .accept(run.objective(simulation));
    }
  }

  void print(PrintWriter out) {
    line(out, "Study %s: %,d runs done, %,d failed.", name, rotations.getCount(), failed);
    failures.forEach(failure -> line(out, "  %s", failure));
    if (rotations.getCount() > 0) {
      line(
          out,
          "Rotations from %.0f to %.0f years. Mean objective %,.0f €/ha.",
          rotations.getMin(),
          rotations.getMax(),
          objectives.getAverage());
      if (models.publishedPeer().isPresent()) {
        line(
            out,
            "ln R lies %.3f (root mean square) from the published Eq. 14.",
            sqrt(squaredGaps.getAverage()));
      } else {
        line(
            out, "The published models are not for %s, so none is shown.", models.species().name());
      }
    }
    if (objectivesByThinnings.size() > 1) {
      line(out, "%n  %9s %9s %22s", "thinnings", "runs", "mean objective, €/ha");
      objectivesByThinnings.forEach(
          (count, runs) ->
              line(out, "  %9d %,9d %,22.0f", count, runs.getCount(), runs.getAverage()));
    }
    for (Equation equation : Equation.values()) {
      print(out, models.get(equation), models.publishedPeer().map(peer -> peer.get(equation)));
    }
    out.flush();
  }

  private static void print(
      PrintWriter out, ManagementModel ours, Optional<ManagementModel> published) {
    Equation equation = ours.equation();
    line(
        out,
        "%nEq. %d, %s: %s, from %,d observations",
        equation.number(),
        equation.id(),
        equation.response(),
        ours.observations());
    line(out, TERM_ROW, "term", "published", "refitted", "std. error", "t", "p");
    for (int i = 0; i < ours.terms().size(); i++) {
      ManagementModel.Estimate term = ours.terms().get(i);
      String label = equation.terms().get(i).label();
      String printed =
          published.isEmpty()
              ? "-"
              : Figures.exact(Objects.requireNonNull(published.get().terms().get(i).coefficient()));
      if (term.undetermined() != null) {
        line(out, "  %-11s %11s   not determined: %s", label, printed, term.undetermined());
      } else {
        String p = term.p() != null && term.p() < 1e-4 ? "<0.0001" : figure("%.4f", term.p());
        line(
            out,
            TERM_ROW,
            label,
            printed,
            figure("%.4g", term.coefficient()),
            figure("%.2g", term.standardError()),
            figure("%.1f", term.t()),
            p);
      }
    }
    line(
        out,
        TERM_ROW,
        "R²",
        figure("%.3f", published.map(ManagementModel::r2).orElse(null)),
        figure("%.3f", ours.r2()),
        "",
        "",
        "");
    line(
        out,
        TERM_ROW,
        "resid. s.e.",
        figure("%.3f", published.map(ManagementModel::standardError).orElse(null)),
        figure("%.3f", ours.standardError()),
        "",
        "",
        "");
  }

  private static String figure(String format, @Nullable Double value) {
    return value == null ? "-" : String.format(Locale.ROOT, format, value);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for this alone.
  private static void line(PrintWriter out, String format, Object... values) {
    out.println(String.format(Locale.ROOT, format, values).stripTrailing());
  }
}
