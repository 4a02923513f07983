package org.quenda.sheets.plans;

import static java.lang.Math.abs;

import java.util.List;
import java.util.stream.Collectors;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Figures;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.Warning;

/** What a plan asks of its owner next, in words, and in which calendar year. */
public record NextAction(Kind kind, int year, String text) {
  /** Cleaning and pruning are costs that the plan counts, not choices that it makes. */
  public enum Kind {
    PLANT,
    LEAVE_BARE,
    THIN,
    FELL
  }

  public static NextAction of(Plan plan) {
    String stale = plan.stale() ? "Out of date, and being planned again. " : "";
    return new NextAction(plan.action(), plan.actionYear(), text(plan, stale));
  }

  private static String text(Plan plan, String lead) {
    String check =
        lead
            + (plan.doubts().isEmpty()
                ? ""
                : "Check on the ground. "
                    + plan.doubts().stream().map(Warning::message).collect(Collectors.joining(" "))
                    + " If the figures hold: ");
    if (plan.staysBare()) {
      String loss =
          "Do not plant for timber: at best it loses %s €/ha at this rate."
              .formatted(Text.whole(-plan.simulation().value()));
      return check + loss;
    }
    if (plan.stand() instanceof BareLand land) {
      String planting =
          "Plant %s trees/ha in %s. ".formatted(Text.whole(land.plantingDensity()), plan.year());
      return check + planting + nextCut(plan);
    }
    return check + nextCut(plan);
  }

  private static String nextCut(Plan plan) {
    Cut cut = plan.simulation().cuts().get(0);
    int year = plan.yearAt(cut.age());
    String when =
        (year == plan.year() ? "this year, " + year : "in " + year) + ", at age " + cut.age();
    String yield =
        "%s m³/ha, %s %s €/ha"
            .formatted(
                Text.whole(cut.stemVolume()),
                cut.netRevenue() < 0 ? "at a net cost of" : "netting",
                Text.whole(abs(cut.netRevenue())));
    List<Thinning> thinnings = plan.simulation().schedule().thinnings();
    if (thinnings.isEmpty()) {
      return "Fell %s: %s.".formatted(when, yield);
    }
    return "Thin %s: take %s, leaving %s trees/ha and %s m²/ha (%s). Fell in %s."
        .formatted(
            when,
            how(thinnings.get(0)),
            Text.whole(cut.treesAfter()),
            Figures.rounded(cut.basalAreaAfter()),
            yield,
            plan.yearAt(plan.simulation().felling().age()));
  }

  private static String how(Thinning thinning) {
    long systematic = Math.round(thinning.systematicPercent());
    long low = Math.round(thinning.lowPercent());
    if (systematic == 0) {
      return low + "% of the trees from below";
    }
    return systematic
        + "% of the trees evenly from all sizes"
        + (low == 0 ? "" : ", then " + low + "% of the rest from below");
  }
}
