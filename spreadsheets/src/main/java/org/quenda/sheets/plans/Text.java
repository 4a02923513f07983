package org.quenda.sheets.plans;

import java.util.Locale;
import java.util.stream.Collectors;
import org.quenda.sheets.reports.TermsText;
import org.quenda.simulator.Figures;
import org.quenda.simulator.Prices;

/**
 * Figures in English.
 *
 * @deprecated put figures in a {@link org.quenda.simulator.message.Message}, which any language can
 *     word
 */
@Deprecated
public final class Text {
  private Text() {}

  /** To the nearest whole, with commas between thousands. */
  public static String whole(double value) {
    return String.format(Locale.ROOT, "%,d", Math.round(value));
  }

  /** To the cent: "90, 50.25, 18". */
  public static String prices(Prices prices) {
    return TermsText.inCents(prices).stream().map(Figures::exact).collect(Collectors.joining(", "));
  }

  /** "1 stand", "12 stands". */
  public static String count(long count, String thing) {
    return whole((double) count) + " " + thing + (count == 1 ? "" : "s");
  }
}
