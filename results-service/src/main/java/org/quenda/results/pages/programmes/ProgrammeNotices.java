package org.quenda.results.pages.programmes;

import jakarta.inject.Named;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Refusal;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.planning.estate.StandPlan;
import org.quenda.results.programmes.Approvals;
import org.quenda.results.programmes.Drafts;
import org.quenda.results.programmes.ProgrammeState;
import org.quenda.results.programmes.Programmes;

/**
 * Tells the pages of an estate and its stands about its programme, as in {@code
 * inject:programmeNotices}.
 */
@Named
@Singleton
public class ProgrammeNotices {
  private final Programmes programmes;
  private final Drafts drafts;
  private final Approvals approvals;

  ProgrammeNotices(Programmes programmes, Drafts drafts, Approvals approvals) {
    this.programmes = programmes;
    this.drafts = drafts;
    this.approvals = approvals;
  }

  /** Returns the version that is in force, or null. */
  public ProgrammeState.@Nullable Approved inForce(EstateSummary estate) {
    return approvals.inForce(estate.name()).orElse(null);
  }

  /**
   * Returns what the version in force, or else the newest draft, does with a stand. It is null if
   * there is neither. A draft whose approval was withdrawn, and that is no longer asked for, does
   * not count.
   */
  public @Nullable StandInProgramme ofStand(String estateName, StandPlan stand) {
    try {
      return read(estateName, stand);
    } catch (Refusal replaced) {
      // A newer draft can replace the newest between the reading of the state and of the stand.
      return read(estateName, stand);
    }
  }

  private @Nullable StandInProgramme read(String estateName, StandPlan stand) {
    ProgrammeState state = programmes.state(estateName);
    ProgrammeState.Approved version = state.inForce();
    ProgrammeState.Draft draft =
        version != null
            ? state.drafts().stream()
                .filter(each -> each.number() == version.draft())
                .findFirst()
                .orElse(null)
            : state.work() == null ? null : state.newest();
    if (draft == null) {
      return null;
    }
    return StandInProgramme.of(
        draft, version, drafts.stand(estateName, draft.number(), stand.id()).orElse(null), stand);
  }
}
