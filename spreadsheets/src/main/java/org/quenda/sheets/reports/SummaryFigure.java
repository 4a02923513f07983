package org.quenda.sheets.reports;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.plan.Totals;
import org.quenda.simulator.Explanation;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.LikelyRange;

/**
 * One row of the table of totals that the workbook and the terminal both show.
 *
 * @param decimals how many the figure is shown with, unless it is small
 * @param of gives the figure for a group of stands, or null if the group has no such figure
 */
public record SummaryFigure(
    Message label, int decimals, Function<Totals.Group, @Nullable Number> of) {
  /** Returns the table's rows. Only the label of the value differs between its two uses. */
  public static List<SummaryFigure> all(Message valueLabel) {
    List<SummaryFigure> figures = new ArrayList<>();
    figures.add(new SummaryFigure(Message.of("title-stands"), 0, Totals.Group::stands));
    figures.add(new SummaryFigure(Message.of("title-area"), 1, Totals.Group::hectares));
    figures.add(new SummaryFigure(valueLabel, 0, Totals.Group::value));
    for (Explanation.Alternative alternative : Explanation.Alternative.values()) {
      figures.add(
          new SummaryFigure(
              Message.of("title-in-euros", "title", gainOver(alternative)),
              0,
              group -> group.canCompareWith(alternative) ? group.gainOver(alternative) : null));
    }
    return figures;
  }

  /**
   * Returns a group's figure for reading: a sum of money has three digits, and a count or an area
   * all.
   */
  public @Nullable Number roundedFor(Totals.Group group) {
    Number figure = of.apply(group);
    return decimals == 0 && figure instanceof Double euros
        ? Double.valueOf(LikelyRange.roundedEstimate(euros))
        : figure;
  }

  /** Returns how many decimals to show. A fraction keeps two digits, so that 0.04 ha is not 0.0. */
  public int decimalsFor(double value) {
    return decimals == 0 || value == 0 || Math.abs(value) >= 1
        ? decimals
        : Math.max(
            decimals, new BigDecimal(value, new MathContext(2)).stripTrailingZeros().scale());
  }

  static Message gainOver(Explanation.Alternative alternative) {
    return switch (alternative) {
      case FELLING_NOW -> Message.of("title-gain-over-felling-now");
      case CUSTOM -> Message.of("title-gain-over-custom");
      case FIELD_RULE -> Message.of("title-gain-over-field-rule");
    };
  }
}
