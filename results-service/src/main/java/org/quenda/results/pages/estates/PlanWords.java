package org.quenda.results.pages.estates;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.change.PlanChange;
import org.quenda.planning.plan.NextAction;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.PlanRanges;
import org.quenda.results.pages.Words;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.LikelyRange;
import org.quenda.simulator.ranges.Ranges;

/** Words plans and their changes for the pages, in the reader's language. */
public record PlanWords(Words words) {
  /** The names under which the messages about a plan hold an estimated sum of money. */
  private static final Set<String> SUMS = Set.of("euros", "loss", "perHectare", "forStand");

  /**
   * One cut of a plan, with its calendar year and what it takes in words.
   *
   * @param revenueRange in €/ha
   * @param isAgreed whether it is sold for a sum, which is then certain and is not rounded
   */
  public record Step(int year, Cut cut, String what, LikelyRange revenueRange, boolean isAgreed) {}

  /** Returns the whole plan in one sentence. */
  public String sentence(Plan plan) {
    Integer fellingYear = plan.fellingYear();
    if (fellingYear == null) {
      return protectedSentence(plan);
    }
    if (plan.isByTable()) {
      return advice(plan);
    }
    Cut first = plan.simulation().cuts().get(0);
    List<Thinning> thinnings = plan.schedule().thinnings();
    String felling = when(plan, fellingYear);
    return switch (plan.action()) {
      case NO_CUT -> throw new IllegalStateException("A plan with a felling has a cut");
      case LEAVE_BARE -> words.say("plan_leaveBare", words.rough(-plan.simulation().value()));
      case PLANT ->
          words.say(
              "plan_plant",
              words.whole(NextAction.plantingDensity(plan)),
              when(plan, plan.year()),
              thinnings.isEmpty()
                  ? words.say("noThinning")
                  : words.count("thinTimes", thinnings.size()),
              felling);
      case FELL ->
          words.say(
              first.netRevenue() < 0 ? "plan_fellAtLoss" : "plan_fell",
              felling,
              first.age(),
              words.whole(first.stemVolume()),
              PlanRanges.hasAgreedSum(plan)
                  ? words.whole(Math.abs(first.netRevenue()))
                  : words.rough(Math.abs(first.netRevenue())));
      case THIN ->
          words.say(
              thinnings.size() > 1 ? "plan_thinAgain" : "plan_thin",
              when(plan, plan.yearAt(first.age())),
              removal(thinnings.get(0)),
              words.whole(first.treesAfter()),
              felling,
              words.count("moreThinnings", thinnings.size() - 1L));
    };
  }

  /** Words a message about a plan with its estimated sums rounded. On the wire it keeps them. */
  public String roughly(Message message) {
    return words.of(withSumsRounded(message));
  }

  /** Returns why a plan's ranges are in doubt, or null if they held for stands like it. */
  public @Nullable String doubtAboutRanges(Plan plan) {
    if (plan.isByTable()) {
      return words.say("range_untestedTable");
    }
    if (plan.isForBareLand()) {
      return words.say("range_untestedBare");
    }
    if (!Ranges.isTestedFor(plan.stand())) {
      return words.say("range_narrowForSpecies");
    }
    return PlanRanges.ofSchedule(plan).tested() ? null : words.say("range_untestedYears");
  }

  private String advice(Plan plan) {
    Message advice = NextAction.advice(plan);
    return PlanRanges.hasAgreedSum(plan) ? words.of(advice) : roughly(advice);
  }

  private static Message withSumsRounded(Message message) {
    Map<String, Object> args = new LinkedHashMap<>(message.args());
    args.replaceAll(
        (name, value) -> {
          if (value instanceof Message part) {
            return withSumsRounded(part);
          }
          return value instanceof Double sum && SUMS.contains(name)
              ? LikelyRange.roundedEstimate(sum)
              : value;
        });
    return new Message(message.code(), args);
  }

  private String protectedSentence(Plan plan) {
    if (plan.action() != NextAction.Kind.THIN) {
      return advice(plan);
    }
    List<Thinning> thinnings = plan.schedule().thinnings();
    return words.say(
        "plan_thinOnly",
        when(plan, plan.yearAt(thinnings.get(0).age())),
        removal(thinnings.get(0)),
        words.whole(plan.cuts().get(0).treesAfter()),
        thinnings.size() - 1);
  }

  /**
   * Returns in a few words what the plan asks in a year, or what it asks next if the year is null.
   */
  public String brief(Plan plan, @Nullable Integer year) {
    if (plan.staysBare()) {
      return words.say("show_leave_bare");
    }
    if (plan.action() == NextAction.Kind.NO_CUT) {
      return words.say("brief_noCut");
    }
    if (plan.isForBareLand() && (year == null || year == plan.year())) {
      return words.say("brief_plant", words.whole(NextAction.plantingDensity(plan)));
    }
    return plan.cuts().stream()
        .filter(cut -> year == null || plan.yearAt(cut.age()) == year)
        .findFirst()
        .map(
            cut ->
                !cut.hasTreeFigures()
                    ? words.say("brief_fellLogs", words.whole(cut.stemVolume() * plan.hectares()))
                    : words.say(
                        cut.treesAfter() == 0 ? "brief_fell" : "brief_thin",
                        words.whole(cut.stemVolume() * plan.hectares()),
                        words.whole(cut.treesRemovedPercent())))
        .orElse("");
  }

  /**
   * Returns the plan's cuts. Those of land that stays bare are the ones it would have if it were
   * planted.
   */
  public List<Step> steps(Plan plan) {
    List<Thinning> thinnings = plan.schedule().thinnings();
    List<Cut> cuts = plan.simulation().cuts();
    List<LikelyRange> revenues = PlanRanges.ofSchedule(plan).revenues();
    return IntStream.range(0, cuts.size())
        .mapToObj(
            i ->
                new Step(
                    plan.yearAt(cuts.get(i).age()),
                    cuts.get(i),
                    i < thinnings.size()
                        ? words.say("thinningOf", removal(thinnings.get(i)))
                        : words.say("felling"),
                    revenues.get(i),
                    i == 0 && PlanRanges.hasAgreedSum(plan)))
        .toList();
  }

  /** Returns a change of advice as a sentence. */
  public String change(PlanChange change) {
    String text = words.of(change.textWithoutGain());
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) + ".";
  }

  private String removal(Thinning thinning) {
    long systematic = Math.round(thinning.systematicPercent());
    long low = Math.round(thinning.lowPercent());
    return words.say(
        systematic == 0 ? "how_low" : low == 0 ? "how_even" : "how_both", systematic, low);
  }

  private String when(Plan plan, int year) {
    return words.say(year == plan.year() ? "when_now" : "when_later", year);
  }
}
