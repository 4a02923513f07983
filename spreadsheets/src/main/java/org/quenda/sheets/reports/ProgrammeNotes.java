package org.quenda.sheets.reports;

import java.util.ArrayList;
import java.util.List;
import org.quenda.planning.plan.OldCosts;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.Terms;
import org.quenda.planning.plan.Totals;
import org.quenda.planning.programme.Assumption;
import org.quenda.planning.programme.Programme;
import org.quenda.simulator.Regime;
import org.quenda.simulator.Warning;
import org.quenda.simulator.Warnings;
import org.quenda.simulator.message.Message;

/** Gathers what a programme's plans take for granted, in the words that the exports use. */
public final class ProgrammeNotes {
  private final Totals totals = new Totals();
  private final RegimesInUse inUse = new RegimesInUse();

  public void add(Plan plan) {
    totals.add(plan);
    inUse.add(plan);
  }

  /**
   * Returns a programme with the cautions and assumptions of its plans.
   *
   * @param sources where the stands or the prices came from
   */
  public Programme addTo(Programme programme, Terms terms, List<Message> sources) {
    List<Message> cautions = new ArrayList<>(Cautions.aboutMissingValues(totals));
    Warnings.aboutRate(terms.economics()).map(Warning::text).ifPresent(cautions::add);
    OldCosts.note(terms.economics()).ifPresent(cautions::add);
    if (terms.regimes().regime().equals(Regime.FREE)) {
      cautions.add(RegimeText.regime(terms.regimes()));
    }
    if (totals.eased() > 0) {
      cautions.add(Message.of("report-limits-eased", "count", totals.eased()));
    }
    cautions.add(Cautions.PERMITS_NOT_CHECKED);
    List<Assumption> assumptions = new ArrayList<>();
    TermsText.topicsOfProgramme(terms, inUse)
        .forEach(topic -> assumptions.add(new Assumption(topic.name(), topic.text())));
    if (!sources.isEmpty()) {
      assumptions.add(
          new Assumption(Message.of("programme-topic-sources"), Message.sentences(sources)));
    }
    return programme.withNotes(cautions, assumptions);
  }
}
