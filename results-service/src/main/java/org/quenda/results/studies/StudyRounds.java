package org.quenda.results.studies;

import jakarta.inject.Singleton;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.quenda.planning.market.Market;
import org.quenda.planning.market.Quote;
import org.quenda.results.markets.Follower;
import org.quenda.studies.Grid;
import org.quenda.studies.Round;

/** Runs a study's grid once more whenever its market has prices that the study has not yet seen. */
@Singleton
public class StudyRounds implements Follower {
  @Override
  public String kind() {
    return "study";
  }

  @Override
  public void quoteChanged(Handle transaction, Market market) {
    Quote quote = market.quote();
    if (quote == null) {
      return;
    }
    Round round = new Round(quote.priceBasis(), quote.longRun(), quote.carbonPrice());
    StudyStore studies = new StudyStore(transaction);
    // The market is locked, so no other transaction can add a round meanwhile.
    for (Study study : studies.following(market.name())) {
      if (!new RoundStore(transaction).has(study.id(), round)) {
        studies.lock(study.id()).ifPresent(locked -> addRound(transaction, locked, round));
      }
    }
  }

  @Override
  public List<String> following(Handle handle, String market) {
    return new StudyStore(handle).following(market).stream().map(Study::name).sorted().toList();
  }

  private static void addRound(Handle transaction, Study study, Round round) {
    Grid grid = study.grid();
    if (grid.hasRoomForRoundAfter(study.total())) {
      new RoundStore(transaction).add(study.id(), grid.roundOf(study.total() + 1), round);
      new StudyStore(transaction).addRuns(study.id(), grid.size());
    }
  }
}
