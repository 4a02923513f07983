package org.quenda.results.pages.estates;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.http.Params;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.Page;
import org.quenda.results.pages.Words;
import org.quenda.sheets.plans.Plan;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Thinning;

/** A schedule as a person edited it, and what it costs against the plan. */
final class WhatIf {
  private final Plan plan;
  private final Schedule schedule;

  /** The fields of thinning i are {@code t<i>.year} and so on. One with no year is dropped. */
  WhatIf(Plan plan, Form form) {
    this.plan = plan;
    List<Thinning> planned = plan.simulation().schedule().thinnings();
    List<Thinning> thinnings = new ArrayList<>();
    for (int i = 0; i <= Rules.MAX_THINNINGS + 1; i++) {
      String row = "t" + i + ".";
      if (form.get(row + "year") != null) {
        Thinning was = i < planned.size() ? planned.get(i) : new Thinning(0, 0, 0);
        thinnings.add(
            new Thinning(
                age(form, row + "year"),
                percent(form, row + "systematicPercent", was.systematicPercent()),
                percent(form, row + "lowPercent", was.lowPercent())));
      }
    }
    thinnings.sort(Comparator.comparingInt(Thinning::age));
    int felling = age(form, "fellingYear");
    if (thinnings.stream().anyMatch(thinning -> thinning.age() >= felling)) {
      throw new InvalidInputException("fellingYear", "must come after the last thinning");
    }
    if (thinnings.stream().map(Thinning::age).distinct().count() < thinnings.size()) {
      throw new InvalidInputException("year", "is the same for two thinnings");
    }
    schedule = new Schedule(thinnings, felling);
  }

  Request request() {
    return plan.following(schedule, Request.Extra.YEARS);
  }

  Page answer(Page page, Words words, Result result) {
    double loss = plan.value() - result.simulation().value();
    PlanWords say = new PlanWords(words);
    return page.with("loss", abs(loss))
        .with("total", abs(loss) * plan.row().hectares())
        .with("value", result.simulation().value())
        .with("verdict", abs(loss) < 0.5 ? "same" : loss > 0 ? "costs" : "gains")
        .with(
            "broken",
            result.warnings().stream()
                .filter(warning -> warning.code().equals("limit-broken"))
                .map(say::warning)
                .toList())
        .with(
            "chart",
            new StandCharts(
                    words,
                    plan,
                    plan.following(plan.simulation().schedule(), Request.Extra.YEARS).simulate())
                .beside(result));
  }

  private int age(Form form, String field) {
    int year =
        Params.whole(
            field,
            form.text(field),
            plan.yearAt(plan.stand().start().age()),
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
