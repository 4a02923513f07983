package org.quenda.results.programmes;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.messages.DateMessage;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.programme.Approval;
import org.quenda.results.estates.EstateReader;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** Freezes a draft as a dated version, and takes an approval back. */
@Singleton
public class Approvals {
  /** Where the owners are, it may be tomorrow already. */
  private static final int DAYS_AHEAD = 1;

  private static final int YEARS_BACK = 1;

  private final Jdbi jdbi;
  private final Clock clock;

  public Approvals(Jdbi jdbi, Clock clock) {
    this.jdbi = jdbi;
    this.clock = clock;
  }

  /**
   * Approves a draft as the estate's next version. If the version in force is this very approval,
   * as after a double click, that is returned instead.
   *
   * @param date null for today
   */
  public ProgrammeState.Approved approve(
      String estateName, int draft, @Nullable LocalDate date, String note) {
    LocalDate today = LocalDate.now(clock);
    return jdbi.inTransaction(
        transaction -> {
          Estate estate = new EstateReader(transaction).lock(estateName);
          DraftStore drafts = new DraftStore(transaction);
          String draftId = drafts.idOf(estate, draft);
          ProgrammeState state = Programmes.stateOf(transaction, estate);
          Approval approval =
              new Approval(
                  state.versions().size() + 1,
                  Objects.requireNonNullElse(date, today),
                  note.replace("\0", "").strip());
          LocalDate earliest =
              LocalDate.of(drafts.find(estate, draft).orElseThrow().year() - YEARS_BACK, 1, 1);
          if (approval.date().isBefore(earliest)
              || approval.date().isAfter(today.plusDays(DAYS_AHEAD))) {
            throw new InvalidInputException(
                "date",
                Message.of("approval-date-out-of-range", "earliest", DateMessage.of(earliest)));
          }
          ProgrammeState.Approved last = state.inForce();
          if (last != null
              && last.draft() == draft
              && last.approval().date().equals(approval.date())
              && last.approval().note().equals(approval.note())) {
            return last;
          }
          new ApprovalStore(transaction).add(estate, approval, draftId);
          new VersionShapeStore(transaction, estate, approval.version()).keepPresentShapes();
          return new ProgrammeState.Approved(approval, draft, null);
        });
  }

  /** Returns a version, or refuses. */
  public ProgrammeState.Approved get(String estateName, int version) {
    return jdbi.withHandle(
        handle -> new ApprovalStore(handle).get(new EstateReader(handle).get(estateName), version));
  }

  /** Returns the version that is in force. It reads less than {@link Programmes#state}. */
  public Optional<ProgrammeState.Approved> inForce(String estateName) {
    return jdbi.withHandle(
        handle ->
            new ApprovalStore(handle)
                .all(new EstateReader(handle).get(estateName)).stream()
                    .filter(version -> version.withdrawnOn() == null)
                    .findFirst());
  }

  /** Takes an approval back, so that the version before it is in force again. It stays readable. */
  public void withdraw(String estateName, int version) {
    jdbi.useTransaction(
        transaction -> {
          Estate estate = new EstateReader(transaction).lock(estateName);
          ApprovalStore approvals = new ApprovalStore(transaction);
          approvals.withdraw(
              estate, approvals.get(estate, version).approval().version(), LocalDate.now(clock));
        });
  }
}
