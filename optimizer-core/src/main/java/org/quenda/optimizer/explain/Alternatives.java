package org.quenda.optimizer.explain;

import static java.lang.Math.max;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Explanation.Alternative;
import org.quenda.simulator.Explanation.Comparison;
import org.quenda.simulator.Figures;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Stand;
import org.quenda.simulator.management.FieldRule;
import org.quenda.simulator.management.ManagementModels;

/** Values the usual ways of managing a stand, on the same terms as its best schedule. */
public final class Alternatives {

  private final Stand stand;
  private final Economics economics;
  private final Simulation best;

  private Alternatives(Stand stand, Economics economics, Simulation best) {
    this.stand = stand;
    this.economics = economics;
    this.best = best;
  }

  /**
   * Leaves out any that the model cannot follow, such as the field rule for another species than
   * its own.
   */
  public static List<Comparison> compare(Stand stand, Economics economics, Simulation best) {
    return compare(stand, economics, best, stand.species().customaryFellingAge());
  }

  /** The same, where it is the custom to fell at this age. */
  public static List<Comparison> compare(
      Stand stand, Economics economics, Simulation best, int customary) {
    Alternatives alternatives = new Alternatives(stand, economics, best);
    return Stream.of(
            alternatives.fellingNow(), alternatives.custom(customary), alternatives.fieldRule())
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Comparison> fellingNow() {
    if (stand instanceof BareLand) {
      return Optional.empty();
    }
    int age = stand.start().age();
    String assumes =
        age == stand.age()
            ? "The stand is felled this year."
            : "The stand is felled at " + age + ", the youngest age that the model can value.";
    return compare(Alternative.FELLING_NOW, () -> new Schedule(List.of(), age), assumes);
  }

  private Optional<Comparison> custom(int customary) {
    String assumes =
        stand.age() > customary
            ? "The stand is past the customary felling age of "
                + customary
                + ", so it is felled this year."
            : "The stand is not thinned, and is felled at " + customary + ".";
    return compare(
        Alternative.CUSTOM,
        () -> new Schedule(List.of(), max(customary, stand.start().age())),
        assumes);
  }

  private Optional<Comparison> fieldRule() {
    MeasuredStand.History history =
        stand instanceof MeasuredStand measured
            ? measured.history()
            : new MeasuredStand.History(null, 0, stand.start().trees());
    double planted =
        Objects.requireNonNullElse(
            history.plantingDensity(),
            max(BareLand.USUAL_DENSITY, Math.rint(stand.start().trees())));
    int done = history.thinningsAtLeast();
    String assumes =
        "The paper's published rule is asked every year, and need not keep to the limits, with %s trees per hectare planted%s and %s thinning%s done%s."
            .formatted(
                Figures.rounded(planted),
                history.plantingDensity() == null ? " (assumed)" : "",
                done,
                done == 1 ? "" : "s",
                history.thinningsDone() == null ? " (assumed)" : "");
    return compare(
        Alternative.FIELD_RULE,
        () -> new FieldRule(ManagementModels.PUBLISHED).follow(stand, economics, planted, done),
        assumes);
  }

  private Optional<Comparison> compare(
      Alternative alternative, Supplier<Schedule> schedule, String assumes) {
    try {
      double value = Simulator.simulate(stand, economics, schedule.get()).value();
      String after =
          stand instanceof BareLand
              ? " Every later rotation is the same."
              : " The land is then worth the same as in the plan.";
      return Optional.of(new Comparison(alternative, value, best.value() - value, assumes + after));
    } catch (InvalidInputException outsideTheModel) {
      return Optional.empty();
    }
  }
}
