package org.quenda.results.pages.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.planning.plan.Scenario;
import org.quenda.planning.plan.Scenario.Factor;
import org.quenda.planning.sensitivity.CutsToMeasure;
import org.quenda.planning.sensitivity.Effect;
import org.quenda.planning.sensitivity.Outcome;
import org.quenda.planning.sensitivity.Sensitivity;
import org.quenda.results.pages.Chart;
import org.quenda.results.pages.Words;
import org.quenda.simulator.ranges.LikelyRange;

/**
 * A finished analysis as a page shows it, with its figures rounded.
 *
 * @param ofStand whether it is of one stand, and not of the estate
 */
public record SensitivityView(Sensitivity found, boolean ofStand, Words words) {
  private static final int MOST_STANDS_NAMED = 30;

  /** A factor, or the errors of measurement, with how far it moves the value. */
  public record Swing(String name, String shortName, String tried, double down, double up) {}

  /**
   * A line of a factor's table.
   *
   * @param effect null for the present plan
   * @param value null if there is no plan
   * @param next the stand's next action; null for an estate, and with no plan
   */
  public record Row(
      String label, @Nullable Effect effect, @Nullable Double value, @Nullable Outcome next) {
    public @Nullable Double change() {
      return effect == null ? null : rounded(effect.change());
    }

    public int changing() {
      return effect == null ? 0 : effect.standsChanging();
    }

    public int changingSoon() {
      return effect == null ? 0 : effect.standsChangingSoon();
    }

    public List<Effect.Move> firstMoves() {
      return effect == null ? List.of() : effect.moves().stream().limit(MOST_STANDS_NAMED).toList();
    }

    public int moreMoves() {
      return effect == null ? 0 : Math.max(0, effect.moves().size() - MOST_STANDS_NAMED);
    }
  }

  /** One factor's charts and table. */
  public record Section(Factor factor, List<Row> rows, Chart values, Chart actions) {}

  public double value() {
    return LikelyRange.roundedEstimate(found.survey().value());
  }

  public LikelyRange range() {
    return found.survey().range().rounded();
  }

  public int yearsAhead() {
    return CutsToMeasure.YEARS_AHEAD;
  }

  /** Returns the greatest standard error that sampling gives any scenario's value. */
  public double samplingError() {
    return LikelyRange.roundedEstimate(found.samplingError());
  }

  /** Returns the factors, the widest swing first, and then the errors of measurement and growth. */
  public List<Swing> swings() {
    Stream<Swing> factors =
        Arrays.stream(Factor.values())
            .map(factor -> swing(Fields.nameOf(factor), tried(factor), found.swingOf(factor)))
            .sorted(Comparator.comparingDouble(swing -> swing.down() - swing.up()));
    return Stream.concat(
            factors,
            Stream.of(swing("errors", words.say("sensitivity_fourInFive"), found.survey().range())))
        .toList();
  }

  public Chart swingChart() {
    return new SensitivityCharts(this).swings();
  }

  public List<Section> sections() {
    SensitivityCharts charts = new SensitivityCharts(this);
    return Arrays.stream(Factor.values())
        .map(
            factor -> {
              List<Row> rows = rows(factor);
              return new Section(
                  factor, rows, charts.values(factor, rows), charts.actions(factor, rows));
            })
        .toList();
  }

  /** The present plan stands between the steps down and up, and before the levels of fire risk. */
  private List<Row> rows(Factor factor) {
    List<Row> rows = new ArrayList<>();
    List<Effect> effects = found.effectsOf(factor);
    Outcome now =
        ofStand && !found.survey().picks().isEmpty() ? found.survey().picks().get(0).now() : null;
    for (Effect effect : effects) {
      Outcome next = effect.moves().isEmpty() ? now : effect.moves().get(0).then();
      rows.add(
          new Row(
              label(effect.scenario()),
              effect,
              rounded(effect.value()),
              ofStand && effect.value() != null ? next : null));
    }
    int below = (int) effects.stream().filter(effect -> effect.scenario().amount() < 0).count();
    rows.add(below, new Row(words.say("sensitivity_now"), null, value(), now));
    return rows;
  }

  private Swing swing(String key, String tried, LikelyRange range) {
    double value = found.survey().value();
    return new Swing(
        words.say("sensitivity_factor_" + key),
        words.say("sensitivity_short_" + key),
        tried,
        LikelyRange.roundedEstimate(range.low() - value),
        LikelyRange.roundedEstimate(range.high() - value));
  }

  private String tried(Factor factor) {
    List<Effect> effects = found.effectsOf(factor);
    return words.say(
        factor == Factor.RATE ? "sensitivity_fromToPoints" : "sensitivity_fromTo",
        label(effects.get(0).scenario()),
        label(effects.get(effects.size() - 1).scenario()));
  }

  private String label(Scenario scenario) {
    double amount = scenario.amount();
    String sign = scenario.factor() == Factor.FIRE ? "" : amount < 0 ? "−" : "+";
    return sign
        + words.notation().typed(Math.abs(amount))
        + (scenario.factor() == Factor.RATE ? "" : "%");
  }

  private static @Nullable Double rounded(@Nullable Double figure) {
    return figure == null ? null : LikelyRange.roundedEstimate(figure);
  }
}
