package org.quenda.launcher.backtest;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Thinning;

/**
 * One stand from one start date, decided in each of the three ways.
 *
 * @param landValue in €/ha, as found on the start date
 */
public record Case(String stand, LocalDate start, double landValue, Map<Way, Course> courses) {

  /**
   * What one way of deciding did, and what that came to.
   *
   * @param schedule the cuts made, and then those planned for what stood when the history ended
   */
  record Course(List<Decision> decisions, Schedule schedule, Rotation.Outturn outturn) {
    boolean isFelled() {
      return decisions.stream().anyMatch(Decision::fells);
    }

    double value() {
      return outturn.value();
    }
  }

  /** Replays the days of decision, the first of which is the start date. */
  static Case of(String stand, Request request, List<PriceDay> days) {
    Rotation rotation = new Rotation(request, days.get(0));
    Map<Way, Owner> owners = new EnumMap<>(Way.class);
    for (Way way : Way.values()) {
      Owner owner = new Owner(way, rotation);
      days.forEach(owner::decide);
      owners.put(way, owner);
    }
    PriceDay end = days.get(days.size() - 1);
    List<Schedule> plans = owners.values().stream().map(Owner::plan).toList();
    Map<List<Thinning>, Schedule> afterTheEnd = new HashMap<>();
    Map<Way, Course> courses = new EnumMap<>(Way.class);
    owners.forEach(
        (way, owner) -> {
          Schedule plan = owner.plan();
          Schedule whole =
              plan.fellingAge() <= rotation.ageOn(end)
                  ? plan
                  : afterTheEnd.computeIfAbsent(
                      Rotation.before(rotation.ageOn(end) + 1, plan),
                      made -> bestAfter(end, made, plans, rotation));
          List<Decision> decisions = owner.decisions();
          courses.put(
              way,
              new Course(
                  decisions,
                  whole,
                  rotation.value(whole, age -> pricesAt(age, decisions, end, rotation))));
        });
    return new Case(stand, days.get(0).date(), rotation.landValue(), courses);
  }

  Course of(Way way) {
    return Objects.requireNonNull(courses.get(way));
  }

  /**
   * Whether any way made a cut. If none did, all three come to the same, and the case says nothing.
   */
  boolean hasCuts() {
    return courses.values().stream()
        .flatMap(course -> course.decisions().stream())
        .anyMatch(Decision::cuts);
  }

  /** Returns by how much a way beat the fixed year, in €/ha. */
  double gain(Way way) {
    return of(way).value() - of(Way.FIXED).value();
  }

  /**
   * Returns the gain as a percentage of the fixed year's value; or null if that is not positive.
   */
  @Nullable Double gainPercent(Way way) {
    return of(Way.FIXED).value() > 0 ? 100 * gain(way) / of(Way.FIXED).value() : null;
  }

  /**
   * Returns the best schedule, at the last prices known, for a stand that has had these thinnings.
   * The ways that left it in the same state share the schedule, so none gains by a luckier search.
   */
  private static Schedule bestAfter(
      PriceDay end, List<Thinning> made, List<Schedule> plans, Rotation rotation) {
    int next = rotation.ageOn(end) + 1;
    List<Schedule> alike =
        plans.stream()
            .filter(plan -> plan.fellingAge() >= next && Rotation.before(next, plan).equals(made))
            .toList();
    int age =
        alike.stream().mapToInt(plan -> rotation.firstAgeToCut(plan, next)).min().orElseThrow();
    Economics terms = rotation.termsOn(end).after(age - rotation.ageOn(end));
    return Stream.concat(Stream.of(rotation.replan(alike.get(0), age, terms, true)), alike.stream())
        .max(Comparator.comparingDouble(plan -> rotation.valueAt(plan, age, terms)))
        .orElseThrow();
  }

  /**
   * A cut that was made gets the prices of its day, and a later one those expected on the last day.
   */
  private static Prices pricesAt(
      int age, List<Decision> decisions, PriceDay end, Rotation rotation) {
    return age > rotation.ageOn(end)
        ? end.spot().after(age - rotation.ageOn(end), end.longRun()).prices()
        : decisions.stream()
            .filter(decision -> decision.age() == age && decision.cuts())
            .findFirst()
            .orElseThrow()
            .day()
            .paid();
  }
}
