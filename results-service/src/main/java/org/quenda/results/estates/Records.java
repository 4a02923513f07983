package org.quenda.results.estates;

import static java.lang.Math.max;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Refusal;
import org.quenda.sheets.stands.StandLog;
import org.quenda.sheets.stands.StandRow;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Stand;
import org.quenda.simulator.Thinning;

/** How a stand's record changes. A cut's "age" is its calendar year here. */
final class Records {
  private Records() {}

  /** A stand as it is newly given, with what was recorded of it before. */
  static StandRow updated(@Nullable StandRow before, StandRow given, int today) {
    given.in(today);
    if (before == null) {
      return given.with(new StandLog(today, List.of(), 0, null));
    }
    StandLog log = before.log();
    if (given.measured().equals(before.measured()) && Objects.equals(given.year(), before.year())) {
      return given.with(log);
    }
    int year = given.measuredIn(today);
    int shown = log.beforeMeasurement();
    while (shown < log.cuts().size()
        && shows(given.measured(), year, log.cuts().get(shown), before, shown)) {
      shown++;
    }
    StandRow updated = given.with(new StandLog(today, log.cuts(), shown, log.locked()));
    return updated.in(today) instanceof BareLand ? locking(updated, null) : updated;
  }

  /** The lock goes, since this was the cut that it held. */
  static StandRow withCut(StandRow record, FixedCut cut, int today) {
    StandLog log = record.log();
    requireTrees(record, today);
    int earliest =
        max(
            record.measuredIn(today),
            log.cuts().stream().mapToInt(made -> made.age() + 1).max().orElse(0));
    if (cut.age() < earliest || cut.age() > today) {
      throw new InvalidInputException(
          "year",
          "must be from %s to %s: not before the measurement, after any recorded cut, and not in the future"
              .formatted(earliest, today));
    }
    StandRow recorded =
        record.with(
            new StandLog(
                log.addedIn(),
                Stream.concat(log.cuts().stream(), Stream.of(cut)).toList(),
                log.beforeMeasurement(),
                null));
    recorded.in(today);
    return recorded;
  }

  static StandRow withoutCut(StandRow record, int year) {
    StandLog log = record.log();
    int index = log.cuts().stream().map(FixedCut::age).toList().indexOf(year);
    if (index < 0) {
      throw Refusal.notFound("year", "the stand has no recorded cut in " + year);
    }
    List<FixedCut> cuts = log.cuts().stream().filter(cut -> cut.age() != year).toList();
    return record.with(
        new StandLog(
            log.addedIn(),
            cuts,
            log.beforeMeasurement() - (index < log.beforeMeasurement() ? 1 : 0),
            log.locked()));
  }

  static StandRow withLock(StandRow record, FixedCut cut, int today) {
    MeasuredStand stand = requireTrees(record, today);
    boolean cutThisYear = record.log().cuts().stream().anyMatch(made -> made.age() == today);
    int earliest = max(today + stand.start().age() - stand.age(), cutThisYear ? today + 1 : today);
    if (cut.age() < earliest || cut.age() > today + 20) {
      throw new InvalidInputException(
          "year",
          "must be from %s to %s. A cut that is done is recorded, not locked."
              .formatted(earliest, today + 20));
    }
    return locking(record, cut);
  }

  static StandRow locking(StandRow record, @Nullable FixedCut cut) {
    StandLog log = record.log();
    return record.with(new StandLog(log.addedIn(), log.cuts(), log.beforeMeasurement(), cut));
  }

  private static MeasuredStand requireTrees(StandRow record, int today) {
    if (record.in(today) instanceof MeasuredStand stand) {
      return stand;
    }
    throw Refusal.conflict("id", "the stand is bare land, which has nothing to cut");
  }

  /**
   * Within one year, its age or its number of trees tells whether a measurement came after the cut.
   */
  private static boolean shows(Stand measured, int year, FixedCut cut, StandRow before, int index) {
    if (measured instanceof BareLand || cut.age() != year) {
      return measured instanceof BareLand || cut.age() < year;
    }
    StandLog log = before.log();
    Stand uncut =
        before
            .with(
                new StandLog(
                    log.addedIn(), log.cuts().subList(0, index), log.beforeMeasurement(), null))
            .in(year);
    Thinning thinning = cut.thinning();
    if (thinning == null) {
      return measured.age() < uncut.age() / 2;
    }
    double left = (1 - thinning.systematicPercent() / 100) * (1 - thinning.lowPercent() / 100);
    return measured.start().trees() < uncut.start().trees() * (1 + left) / 2;
  }
}
