package org.quenda.results.lots;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Refusal;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.estate.Pricing;
import org.quenda.planning.estate.TrackedStand;
import org.quenda.planning.lots.Appraisal;
import org.quenda.planning.lots.AppraisedCut;
import org.quenda.planning.lots.Appraiser;
import org.quenda.planning.lots.Lot;
import org.quenda.planning.lots.LotCut;
import org.quenda.planning.lots.OfferedStand;
import org.quenda.planning.market.PriceVolatility;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.StandId;
import org.quenda.results.estates.EstateReader;
import org.quenda.results.markets.Markets;
import org.quenda.results.optimizations.Optimizations;
import org.quenda.results.programmes.Approvals;
import org.quenda.results.programmes.Drafts;
import org.quenda.results.programmes.ProgrammeState;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** Values cuts in an estate's stands, at its newest prices. A call waits for the workers. */
@Singleton
public class LotAppraisals {
  /** A lot's figures, and what they rest on. */
  record Appraised(String estateId, Appraisal appraisal, StoredLot.Basis basis) {}

  /**
   * The felling of one stand this year.
   *
   * @param volatility says where its market's volatility comes from
   */
  public record Felling(AppraisedCut cut, Message volatility) {}

  /** An estate's stands as they were at one revision. */
  private record Snapshot(Estate estate, Pricing pricing, List<TrackedStand> stands) {}

  private final Jdbi jdbi;
  private final Clock clock;
  private final Markets markets;
  private final Approvals approvals;
  private final Drafts drafts;
  private final Optimizations optimizations;

  public LotAppraisals(
      Jdbi jdbi,
      Clock clock,
      Markets markets,
      Approvals approvals,
      Drafts drafts,
      Optimizations optimizations) {
    this.jdbi = jdbi;
    this.clock = clock;
    this.markets = markets;
    this.approvals = approvals;
    this.drafts = drafts;
    this.optimizations = optimizations;
  }

  /** Returns a stand's least offer, or refuses with a 409 if it has no trees that may be felled. */
  public Felling felling(String estateName, String id) {
    Snapshot now =
        read(
            estateName,
            List.of(id),
            missing -> Refusal.notFound("id", Message.of("estate-has-no-such-stand")));
    TrackedStand stand = now.stands().get(0);
    PriceVolatility volatility = markets.volatilityOf(marketOf(stand, now.estate()));
    try {
      return new Felling(
          appraiser(now).felling(offered(stand, now, volatility, null)), volatility.describe());
    } catch (InvalidInputException e) {
      throw Refusal.conflict("id", e.text());
    }
  }

  Appraised appraise(String estateName, Lot lot) {
    Snapshot now =
        read(
            estateName,
            lot.cuts().stream().map(LotCut::stand).toList(),
            missing -> LotCut.refusal(missing, Message.of("lot-stand-unknown")));
    Estate estate = now.estate();
    Function<TrackedStand, OfferedStand.@Nullable Programmed> programme = programmeOf(estate);
    Map<String, PriceVolatility> byMarket = new LinkedHashMap<>();
    List<OfferedStand> stands = new ArrayList<>();
    for (TrackedStand stand : now.stands()) {
      stands.add(
          offered(
              stand,
              now,
              byMarket.computeIfAbsent(marketOf(stand, estate), markets::volatilityOf),
              programme.apply(stand)));
    }
    return new Appraised(
        estate.id(),
        appraiser(now).appraise(lot, stands),
        new StoredLot.Basis(
            clock.instant(),
            estate.revision(),
            byMarket.values().stream().map(PriceVolatility::describe).distinct().toList(),
            estate.settings().economics().grades()));
  }

  /**
   * The estate is read first and not locked. A stand that changes meanwhile then has a later
   * revision, which makes the appraisal outdated.
   */
  private Snapshot read(
      String estateName, List<String> ids, Function<String, RuntimeException> ifMissing) {
    return jdbi.withHandle(
        handle -> {
          EstateReader reader = new EstateReader(handle);
          Estate estate = reader.get(estateName);
          Pricing pricing =
              reader
                  .pricing(estate)
                  .orElseThrow(
                      () ->
                          Refusal.conflict(
                              "market", Pricing.noPricesIn(estate.settings().market())));
          return new Snapshot(
              estate,
              pricing,
              ids.stream()
                  .map(
                      id ->
                          reader
                              .findStand(estate, StandId.tidy(id))
                              .orElseThrow(() -> ifMissing.apply(id)))
                  .toList());
        });
  }

  private Appraiser appraiser(Snapshot now) {
    return new Appraiser(new WorkerSearches(optimizations, now.estate()));
  }

  private Function<TrackedStand, OfferedStand.@Nullable Programmed> programmeOf(Estate estate) {
    ProgrammeState.Approved version = approvals.inForce(estate.name()).orElse(null);
    if (version == null) {
      return stand -> null;
    }
    Programme programme = drafts.get(estate.name(), version.draft());
    if (estate.year() >= programme.year() + programme.options().horizon().years()) {
      return stand -> null;
    }
    return stand ->
        drafts
            .stand(estate.name(), version.draft(), stand.id())
            .map(ProgrammeStand::course)
            .map(
                course ->
                    OfferedStand.Programmed.of(course, programme.year(), stand.record().current()))
            .orElse(null);
  }

  private static OfferedStand offered(
      TrackedStand stand,
      Snapshot now,
      PriceVolatility volatility,
      OfferedStand.@Nullable Programmed programme) {
    EstateStand known = stand.record().current();
    Plan plan = stand.isCurrentIn(now.estate()) ? stand.lastPlan().orElse(null) : null;
    return new OfferedStand(
        known,
        now.estate().year(),
        () -> now.pricing().requestFor(known),
        plan,
        volatility.percent(),
        programme);
  }

  private static String marketOf(TrackedStand stand, Estate estate) {
    return Pricing.marketOf(estate.settings(), stand.record().current(), estate.year());
  }
}
