package org.quenda.sheets.plans;

import java.util.List;
import java.util.Optional;
import org.quenda.planning.plan.OldCosts;
import org.quenda.sheets.reports.Cautions;
import org.quenda.sheets.reports.TermsText;
import org.quenda.simulator.Economics;
import org.quenda.simulator.message.Message;

/**
 * What plans rest on, in English sentences.
 *
 * @deprecated use {@link Cautions}, {@link TermsText} and {@link OldCosts}
 */
@Deprecated
public final class Assumptions {
  // A literal, since programs may use it where Java needs a constant.
  public static final String NOT_CHECKED =
      "Permits and protected areas are not checked. Ask the forest service before any cut.";

  private Assumptions() {}

  public static List<String> ofFile(Totals totals) {
    return Cautions.aboutMissingValues(totals.delegate()).stream().map(Message::english).toList();
  }

  public static Optional<String> ofOldCosts(Economics economics) {
    return OldCosts.note(economics).map(Message::english);
  }

  public static String ofMoney(Terms terms) {
    return TermsText.money(terms.delegate()).english();
  }

  public static String customAges(Terms terms) {
    return TermsText.customAges(terms.delegate()).english();
  }
}
