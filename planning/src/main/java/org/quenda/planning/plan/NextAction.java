package org.quenda.planning.plan;

import static java.lang.Math.abs;

import java.util.List;
import org.quenda.planning.stand.DatedCut;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Figures;
import org.quenda.simulator.Warning;
import org.quenda.simulator.message.Message;

/** What a plan asks of its owner next, in which calendar year, and in a sentence or two. */
public record NextAction(Kind kind, int year, Message text) {
  /** Cleaning and pruning are costs that the plan counts, not choices that it makes. */
  public enum Kind {
    PLANT,
    LEAVE_BARE,
    THIN,
    FELL
  }

  public static NextAction of(Plan plan) {
    Message text = advice(plan);
    List<Message> doubts = plan.doubts().stream().map(Warning::text).toList();
    if (!doubts.isEmpty()) {
      text = Message.of("next-check-first", "doubts", Message.sentences(doubts), "advice", text);
    }
    if (plan.stale()) {
      text = Message.of("next-out-of-date", "advice", text);
    }
    return new NextAction(plan.action(), plan.actionYear(), text);
  }

  private static Message advice(Plan plan) {
    if (plan.staysBare()) {
      return Message.of("next-leave-bare", "loss", Math.round(-plan.simulation().value()));
    }
    return plan.stand() instanceof BareLand land
        ? Message.of(
            "next-plant",
            "trees",
            Math.round(land.plantingDensity()),
            "year",
            plan.year(),
            "then",
            nextCut(plan))
        : nextCut(plan);
  }

  private static Message nextCut(Plan plan) {
    Cut cut = plan.simulation().cuts().get(0);
    int year = plan.yearAt(cut.age());
    Message when =
        year == plan.year()
            ? Message.of("next-when-now", "year", year, "age", cut.age())
            : Message.of("next-when-later", "year", year, "age", cut.age());
    long volume = Math.round(cut.stemVolume());
    long euros = Math.round(abs(cut.netRevenue()));
    Message outcome =
        cut.netRevenue() < 0
            ? Message.of("next-yield-loss", "volume", volume, "euros", euros)
            : Message.of("next-yield-gain", "volume", volume, "euros", euros);
    return plan.nextCut() instanceof DatedCut.DatedThinning thinning
        ? Message.of(
            "next-thin",
            "when",
            when,
            "removal",
            thinning.removal(),
            "trees",
            Math.round(cut.treesAfter()),
            "basalArea",
            Figures.toTenths(cut.basalAreaAfter()),
            "yield",
            outcome,
            "fellingYear",
            plan.fellingYear())
        : Message.of("next-fell", "when", when, "yield", outcome);
  }
}
