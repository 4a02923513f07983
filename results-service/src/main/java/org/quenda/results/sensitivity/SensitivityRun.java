package org.quenda.results.sensitivity;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.plan.Scenario;
import org.quenda.planning.sensitivity.CutsToMeasure;
import org.quenda.planning.sensitivity.Scenarios;
import org.quenda.planning.sensitivity.Survey;
import org.quenda.results.estates.EstateReader;

/**
 * The work on one analysis. It first surveys the present plans, and then takes its steps: each
 * picked stand in each scenario.
 *
 * @param id never reused, so that a late answer cannot enter a later run
 * @param standId null for the whole estate
 * @param revision the estate's when the run started
 * @param programme the version that was then in force; or null
 * @param lastSurveyed the position of the last stand that has been surveyed
 * @param released how many steps have been taken up
 * @param done how many of those have their outcome
 */
record SensitivityRun(
    String id,
    String estateId,
    @Nullable String standId,
    long revision,
    int year,
    @Nullable Integer programme,
    List<Scenario> scenarios,
    Survey survey,
    CutsToMeasure toMeasure,
    long lastSurveyed,
    boolean surveyed,
    int released,
    int done) {

  static SensitivityRun start(
      Estate estate, @Nullable String standId, @Nullable Integer programme) {
    return new SensitivityRun(
        UUID.randomUUID().toString(),
        estate.id(),
        standId,
        estate.revision(),
        estate.year(),
        programme,
        Scenarios.around(estate.settings().economics().discountRatePercent()),
        Survey.NONE,
        CutsToMeasure.NONE,
        0,
        false,
        0,
        0);
  }

  int steps() {
    return survey.picks().size() * scenarios.size();
  }

  Survey.Pick pickAt(int step) {
    return survey.picks().get(step / scenarios.size());
  }

  Scenario scenarioAt(int step) {
    return scenarios.get(step % scenarios.size());
  }

  boolean isReleasing() {
    return !surveyed || released < steps();
  }

  boolean isComplete() {
    return surveyed && done >= steps();
  }

  /** Whether nothing that it rests on has changed. One stand's run outlives edits of the others. */
  boolean holds(EstateReader reader) {
    Estate estate = reader.findById(estateId).orElse(null);
    return estate != null
        && (estate.revision() == revision
            || (standId != null
                && estate.screening().pricedAtRevision() <= revision
                && reader
                    .findStand(estate, standId)
                    .filter(stand -> stand.isUnchangedSince(revision, estate))
                    .isPresent()));
  }

  SensitivityRun withSurvey(Survey sums, CutsToMeasure cuts, long position, boolean whole) {
    return new SensitivityRun(
        id, estateId, standId, revision, year, programme, scenarios, sums, cuts, position, whole, 0,
        0);
  }

  SensitivityRun advanced(int moreReleased, int moreDone) {
    return new SensitivityRun(
        id,
        estateId,
        standId,
        revision,
        year,
        programme,
        scenarios,
        survey,
        toMeasure,
        lastSurveyed,
        surveyed,
        released + moreReleased,
        done + moreDone);
  }
}
