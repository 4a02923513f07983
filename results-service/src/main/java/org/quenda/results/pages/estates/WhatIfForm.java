package org.quenda.results.pages.estates;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.http.Params;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.PlanRanges;
import org.quenda.planning.plan.WhatIf;
import org.quenda.results.pages.Chart;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.Words;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.TableStand;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.LikelyRange;

/** A schedule as a person edited it, and what it costs against the plan. */
public final class WhatIfForm {
  /**
   * How the person's schedule compares with the plan.
   *
   * @param kind "same", "costs" or "gains"
   * @param difference from the plan's value in €/ha, without a sign
   * @param forStand that difference for the whole stand, in euros
   * @param planRange of the plan's value, in €/ha
   * @param dropsSoldCut whether the schedule does not begin with the cut that is sold
   * @param unfelled whether neither has a felling, so that the difference counts the trees left
   */
  public record Verdict(
      String kind,
      double difference,
      double forStand,
      double value,
      LikelyRange planRange,
      List<Message> brokenLimits,
      boolean dropsSoldCut,
      boolean dropsPrescribedCut,
      boolean unfelled,
      Chart chart) {
    public boolean canBeFollowed() {
      return brokenLimits.isEmpty() && !dropsSoldCut && !dropsPrescribedCut;
    }
  }

  private final Plan plan;
  private final Schedule schedule;

  /** The fields of thinning i are {@code t<i>.year} and so on. One with no year is dropped. */
  WhatIfForm(Plan plan, Form form) {
    this.plan = plan;
    List<Thinning> planned = plan.simulation().schedule().thinnings();
    List<Thinning> thinnings = new ArrayList<>();
    for (int i = 0; i <= Rules.MAX_THINNINGS + 1; i++) {
      String row = "t" + i + ".";
      if (form.get(row + "year") != null) {
        Thinning was = i < planned.size() ? planned.get(i) : new Thinning(0, 0, 0);
        Thinning typed =
            new Thinning(
                age(form, row + "year"),
                percent(form, row + "systematicPercent", was.systematicPercent()),
                percent(form, row + "lowPercent", was.lowPercent()));
        if (typed.systematicPercent() == 0 && typed.lowPercent() == 0) {
          throw new InvalidInputException(row + "lowPercent", Message.of("thinning-takes-nothing"));
        }
        thinnings.add(typed);
      }
    }
    thinnings.sort(Comparator.comparingInt(Thinning::age));
    boolean felled = plan.schedule().hasFelling();
    int end = felled ? age(form, "fellingYear") : plan.schedule().endAge();
    if (thinnings.stream().anyMatch(thinning -> thinning.age() >= end)) {
      throw felled
          ? new InvalidInputException("fellingYear", Message.of("what-if-felling-too-early"))
          : new InvalidInputException(
              "year", Message.of("what-if-thinning-too-late", "year", plan.yearAt(end)));
    }
    if (thinnings.stream().map(Thinning::age).distinct().count() < thinnings.size()) {
      throw new InvalidInputException("year", Message.of("what-if-two-thinnings-in-a-year"));
    }
    schedule = new Schedule(thinnings, end, felled);
  }

  Request request() {
    return plan.following(schedule, Request.Extra.YEARS);
  }

  Verdict verdict(Result result, Words words) {
    WhatIf compared = WhatIf.of(plan, result.simulation());
    double loss = compared.loss();
    return new Verdict(
        abs(loss) < 0.5 ? "same" : loss > 0 ? "costs" : "gains",
        abs(loss),
        abs(loss) * plan.hectares(),
        plan.withAgreedSum(result.simulation()).value(),
        PlanRanges.of(plan).value(),
        compared.brokenLimits(),
        !plan.keepsSoldCut(schedule),
        !plan.keepsPrescribedCuts(schedule),
        !schedule.hasFelling(),
        chart(result, words));
  }

  private Chart chart(Result result, Words words) {
    if (plan.stand() instanceof TableStand byTable) {
      return new TableCharts(words, plan, byTable).beside(result.simulation());
    }
    Result planned = plan.following(plan.schedule(), Request.Extra.YEARS).simulate();
    return new StandCharts(words, plan, planned).beside(result);
  }

  private int age(Form form, String field) {
    int year =
        Params.whole(
            field,
            form.text(field),
            plan.yearAt(plan.stand().startingAge()),
            plan.yearAt(Schedule.MAX_AGE));
    return year - plan.yearAt(0);
  }

  /**
   * The form shows the plan's percentages to a tenth. One that is left alone keeps its other
   * digits.
   */
  private static double percent(Form form, String field, double planned) {
    double typed = form.get(field) == null ? 0 : form.number(field);
    return typed == Math.rint(10 * planned) / 10 ? planned : typed;
  }
}
