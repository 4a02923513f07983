package org.quenda.results.pages.programmes;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.http.Refusal;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.results.pages.Words;
import org.quenda.results.programmes.ProgrammeState;
import org.quenda.results.programmes.ProgrammeState.Approved;
import org.quenda.results.programmes.ProgrammeState.Draft;
import org.quenda.results.programmes.ProgrammeState.Work;
import org.quenda.results.programmes.Programmes;
import org.quenda.simulator.message.Message;

/** What is asked of an estate's programme, and its drafts and versions, for the templates. */
public record StateView(ProgrammeState stored, Words words) {

  public @Nullable Work work() {
    return stored.work();
  }

  public List<Draft> drafts() {
    return stored.drafts();
  }

  public List<Approved> versions() {
    return stored.versions();
  }

  public @Nullable Draft newest() {
    return stored.newest();
  }

  public @Nullable Approved inForce() {
    return stored.inForce();
  }

  /** Returns the status of the work as JSON spells it, or "none". */
  public String status() {
    Work work = work();
    return work == null ? "none" : Fields.nameOf(work.status());
  }

  /** Returns what a form sends back, so that it cannot replace options that it has not shown. */
  public String optionsVersion() {
    return Objects.requireNonNullElse(stored.optionsVersion(), OptionsForm.NO_OPTIONS).hash();
  }

  /** Whether the programme is made anew, unasked, when the estate or its prices change. */
  public boolean updatesItself(EstateSummary estate) {
    return estate.stands() <= Programmes.MOST_STANDS_KEPT_CURRENT;
  }

  /** Whether a draft is the finished answer to what is asked for now. */
  public boolean answersWhatIsAsked(Draft draft) {
    Work work = work();
    return work != null && !work.isRunning() && work.options().equals(draft.options());
  }

  public boolean isInForce(int draft) {
    Approved version = inForce();
    return version != null && version.draft() == draft;
  }

  /** Returns the latest approval of a draft that has not been withdrawn, or null. */
  public @Nullable Approved approvalOf(int draft) {
    return versions().stream()
        .filter(version -> version.draft() == draft && version.withdrawnOn() == null)
        .findFirst()
        .orElse(null);
  }

  /** Returns "Draft 3" or, if that is approved, "Version 1 (draft 3)". */
  public String nameOf(int draft) {
    Approved version = approvalOf(draft);
    return version == null
        ? words.say("programme_draft", draft)
        : words.say("programme_versionOfDraft", version.approval().version(), draft);
  }

  /**
   * Returns the draft with which the newest is compared at first: the one in force, or the last.
   */
  public int usualRival() {
    Approved version = inForce();
    return version != null && version.draft() != drafts().get(0).number()
        ? version.draft()
        : drafts().get(Math.min(1, drafts().size() - 1)).number();
  }

  /** Returns a draft that is kept, or refuses. */
  Draft draft(int number) {
    return drafts().stream()
        .filter(draft -> draft.number() == number)
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.notFound("draft", Message.of("programme-draft-missing", "number", number)));
  }
}
