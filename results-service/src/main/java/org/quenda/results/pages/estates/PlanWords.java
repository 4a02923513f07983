package org.quenda.results.pages.estates;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quenda.results.pages.Words;
import org.quenda.sheets.plans.Plan;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Cut;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.Warning;

/** Plans and their changes in a person's language. */
public record PlanWords(Words words) {
  private static final Pattern CHANGE = Pattern.compile("(.+?)(?:, [-+][\\d,]+ €/ha)?, after (.+)");

  /** A comma or an "and" that starts the next cause. */
  private static final Pattern NEXT_CAUSE = Pattern.compile(", | and ");

  /** One cut of a plan. The thinning is null for the felling. */
  public record Step(int year, Cut cut, @Nullable Thinning thinning, String what) {}

  /** The whole plan in one sentence. */
  public String sentence(Plan plan) {
    List<Step> steps = steps(plan, plan.simulation());
    Step first = steps.get(0);
    String felling = when(plan, steps.get(steps.size() - 1).year());
    return switch (plan.action()) {
      case LEAVE_BARE -> words.say("plan_leaveBare", words.whole(-plan.simulation().value()));
      case PLANT ->
          words.say(
              "plan_plant",
              words.whole(((BareLand) plan.stand()).plantingDensity()),
              when(plan, plan.year()),
              thinnings(steps.size() - 1),
              felling);
      case FELL ->
          words.say(
              "plan_fell",
              felling,
              first.cut().age(),
              words.whole(first.cut().stemVolume()),
              words.whole(first.cut().netRevenue()));
      case THIN ->
          words.say(
              steps.size() > 2 ? "plan_thinAgain" : "plan_thin",
              when(plan, first.year()),
              how(Objects.requireNonNull(first.thinning())),
              words.whole(first.cut().treesAfter()),
              felling,
              steps.size() > 2 ? words.count("moreThinnings", steps.size() - 2L) : "");
    };
  }

  /** What it asks in a year, or next if that is null, in a few words. */
  public String brief(Plan plan, @Nullable Integer year) {
    if (plan.stand() instanceof BareLand land
        && (year == null || year == plan.year() || plan.staysBare())) {
      return plan.staysBare()
          ? words.say("show_leave_bare")
          : words.say("brief_plant", words.whole(land.plantingDensity()));
    }
    Step step =
        steps(plan, plan.simulation()).stream()
            .filter(each -> year == null || each.year() == year)
            .findFirst()
            .orElse(null);
    return step == null
        ? ""
        : words.say(
            step.thinning() == null ? "brief_fell" : "brief_thin",
            words.whole(step.cut().stemVolume() * plan.row().hectares()),
            words.whole(step.cut().treesRemovedPercent()));
  }

  /** The cuts of a schedule for the plan's stand. */
  public List<Step> steps(Plan plan, Simulation simulation) {
    List<Thinning> thinnings = simulation.schedule().thinnings();
    return IntStream.range(0, simulation.cuts().size())
        .mapToObj(
            i -> {
              Cut cut = simulation.cuts().get(i);
              Thinning thinning = i < thinnings.size() ? thinnings.get(i) : null;
              return new Step(
                  plan.yearAt(cut.age()),
                  cut,
                  thinning,
                  describe(new FixedCut(cut.age(), thinning)));
            })
        .toList();
  }

  public String describe(FixedCut cut) {
    return cut.thinning() == null
        ? words.say("felling")
        : words.say("thinningOf", how(cut.thinning()));
  }

  public String how(Thinning thinning) {
    long systematic = Math.round(thinning.systematicPercent());
    long low = Math.round(thinning.lowPercent());
    return words.say(
        systematic == 0 ? "how_low" : low == 0 ? "how_even" : "how_both", systematic, low);
  }

  public String warning(Warning warning) {
    return words.translate(warning.message());
  }

  /** An entry of the history, which is stored in English. */
  public String change(JsonNode change) {
    Matcher parts = CHANGE.matcher(change.path("text").asText());
    if (!parts.matches()) {
      return change.path("text").asText();
    }
    String moves =
        Pattern.compile("; ")
            .splitAsStream(parts.group(1))
            .map(words::translate)
            .collect(Collectors.joining("; "));
    return words.say(
        "change",
        moves.substring(0, 1).toUpperCase(Locale.ROOT) + moves.substring(1),
        NEXT_CAUSE
            .splitAsStream(parts.group(2))
            .map(words::translate)
            .collect(Collectors.joining("; ")));
  }

  private String thinnings(int count) {
    return count == 0 ? words.say("noThinning") : words.count("thinTimes", count);
  }

  private String when(Plan plan, int year) {
    return words.say(year == plan.year() ? "when_now" : "when_later", year);
  }
}
