package org.quenda.results.sensitivity;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.sensitivity.CutAhead;
import org.quenda.planning.sensitivity.CutsToMeasure;
import org.quenda.results.programmes.Approvals;
import org.quenda.results.programmes.Drafts;

/** Finds each stand's next unsold cut: in the approved programme, or else in its own plan. */
record CutsAhead(Approvals approvals, Drafts drafts) {
  /** Returns the version of the programme that is in force; or null. */
  @Nullable Integer versionInForce(Estate estate) {
    return approvals
        .inForce(estate.name())
        .map(version -> version.approval().version())
        .orElse(null);
  }

  /**
   * Returns the function that adds a stand to the list of those worth measuring.
   *
   * @param version of the programme; null for the stands' own plans
   */
  BiFunction<CutsToMeasure, Plan, CutsToMeasure> listing(Estate estate, @Nullable Integer version) {
    Function<Plan, Optional<CutAhead>> next =
        version == null ? CutAhead::of : inProgramme(estate.name(), version);
    return (list, plan) -> next.apply(plan).map(cut -> list.with(plan, cut)).orElse(list);
  }

  private Function<Plan, Optional<CutAhead>> inProgramme(String estateName, int version) {
    int draft = approvals.get(estateName, version).draft();
    Programme programme = drafts.get(estateName, draft);
    int lastYear = programme.year() + programme.options().horizon().years() - 1;
    return plan ->
        CutAhead.of(
            plan,
            drafts.stand(estateName, draft, plan.id()).orElse(null),
            programme.year(),
            lastYear);
  }
}
