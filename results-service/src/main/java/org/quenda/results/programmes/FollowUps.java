package org.quenda.results.programmes;

import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.estate.TrackedStand;
import org.quenda.planning.programme.FollowUp;
import org.quenda.planning.programme.FollowUpSums;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.results.estates.EstateReader;

/** Sets what an estate has done against its approved programme. */
@Singleton
public class FollowUps {
  private static final int STANDS_AT_ONCE = 500;
  private static final int MOST_REMEMBERED = 64;

  /** All that a follow-up rests on. */
  private record Key(String estateId, long revision, int version, @Nullable Integer draft) {}

  private final Jdbi jdbi;
  private final Drafts drafts;
  private final Map<Key, FollowUp> remembered = new ConcurrentHashMap<>();

  public FollowUps(Jdbi jdbi, Drafts drafts) {
    this.jdbi = jdbi;
    this.drafts = drafts;
  }

  /** Returns the follow-up of the version in force, if there is one. It may read every stand. */
  public Optional<FollowUp> of(String estateName) {
    Estate estate = jdbi.withHandle(handle -> new EstateReader(handle).get(estateName));
    ProgrammeState state = jdbi.withHandle(handle -> Programmes.stateOf(handle, estate));
    ProgrammeState.Approved approved = state.inForce();
    if (approved == null) {
      return Optional.empty();
    }
    ProgrammeState.Draft newest = state.newest();
    Integer draft = newest == null || newest.outdated() ? null : newest.number();
    int version = approved.approval().version();
    Key key = new Key(estate.id(), estate.revision(), version, draft);
    FollowUp known = remembered.get(key);
    if (known != null) {
      return Optional.of(known);
    }
    FollowUpSums sums =
        new FollowUpSums(
            basis(estateName, approved.draft(), version),
            draft == null ? null : basis(estateName, draft, draft),
            estate.year());
    for (List<TrackedStand> some = standsAfter(estate, 0);
        !some.isEmpty();
        some = standsAfter(estate, some.get(some.size() - 1).position())) {
      some.forEach(stand -> sums.add(stand.shownIn(estate)));
    }
    FollowUp followUp = sums.followUp();
    if (sums.isSettled()) {
      if (remembered.size() >= MOST_REMEMBERED) {
        remembered.clear();
      }
      remembered.put(key, followUp);
    }
    return Optional.of(followUp);
  }

  private List<TrackedStand> standsAfter(Estate estate, long position) {
    return jdbi.withHandle(
        handle -> new EstateReader(handle).standsAfter(estate, position, STANDS_AT_ONCE));
  }

  private FollowUpSums.Basis basis(String estateName, int draft, int number) {
    Programme programme = drafts.get(estateName, draft);
    Map<String, ProgrammeStand> stands = new LinkedHashMap<>();
    drafts
        .allStands(estateName, draft, programme.extent().stands())
        .forEach(stand -> stands.put(stand.id(), stand));
    return new FollowUpSums.Basis(number, programme, stands);
  }
}
