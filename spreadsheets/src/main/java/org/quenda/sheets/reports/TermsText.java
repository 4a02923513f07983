package org.quenda.sheets.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.quenda.planning.plan.OldCosts;
import org.quenda.planning.plan.Terms;
import org.quenda.planning.tables.CoverTable;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Carbon;
import org.quenda.simulator.Costs;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Explanation;
import org.quenda.simulator.Fire;
import org.quenda.simulator.Grade;
import org.quenda.simulator.Grades;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Species;
import org.quenda.simulator.Spot;
import org.quenda.simulator.message.Message;

/** Says in sentences what {@link Terms} plans were made on. */
public final class TermsText {
  /** One row of the workbook's sheet of assumptions. */
  record Topic(Message name, Message text) {}

  private TermsText() {}

  /** Returns the discount rate and the prices, and any fire risk and carbon price. */
  public static Message money(Terms terms) {
    Economics economics = terms.economics();
    List<Message> sentences = new ArrayList<>();
    sentences.add(rateAndPrices(terms));
    Spot spot = economics.spot();
    if (spot != null) {
      sentences.add(
          Message.of(
              "terms-spot-prices",
              "prices",
              inCents(spot.prices()),
              "years",
              spot.halfLifeYears()));
    }
    for (Species species : Species.ALL) {
      Economics own = terms.of(species).economics();
      if (own != null) {
        sentences.add(
            Message.of(
                "terms-species-prices",
                "species",
                Message.species(species),
                "basis",
                basis(own),
                "prices",
                inCents(own.prices())));
      }
    }
    for (CoverTable table : terms.tables().all()) {
      Economics own = terms.byTable().get(table);
      if (own != null) {
        sentences.add(
            Message.of(
                "terms-species-prices",
                "species",
                table.name(),
                "basis",
                basis(own),
                "prices",
                inCents(own.prices())));
      }
    }
    editedLogs(economics).ifPresent(sentences::add);
    Fire fire = economics.fire();
    if (fire.probability() > 0) {
      sentences.add(
          Message.of(
              "terms-fire",
              "chance",
              fire.annualProbabilityPercent(),
              "salvage",
              fire.salvagePercent()));
    }
    Carbon carbon = economics.carbon();
    if (carbon.isPaid()) {
      sentences.add(
          Message.of(
              "terms-carbon",
              "price",
              carbon.pricePerTonneCo2(),
              "release",
              carbon.releasePercent()));
    }
    return Message.sentences(sentences);
  }

  /** Returns the age at which custom fells each species: "80 (Scots pine) or 35 (radiata pine)". */
  public static Message customAges(Terms terms) {
    return Message.anyOf(
        Species.ALL.stream()
            .map(
                species ->
                    Message.of(
                        "terms-custom-age",
                        "age",
                        terms.customFellingAge(species),
                        "species",
                        Message.species(species)))
            .toList());
  }

  /** Returns the prices of grades I, II and III, each rounded to the cent. */
  public static List<Double> inCents(Prices prices) {
    return Arrays.stream(Grade.values())
        .map(grade -> Math.rint(100 * prices.of(grade)) / 100)
        .toList();
  }

  /** Returns everything that the plans assume. */
  static List<Topic> topics(Terms terms, RegimesInUse inUse) {
    return topics(terms, inUse, Message.of("terms-value"), topicsOfSinglePlans(terms));
  }

  /**
   * Returns the same for a programme, which sets no stand beside its alternatives or apart from the
   * totals.
   */
  static List<Topic> topicsOfProgramme(Terms terms, RegimesInUse inUse) {
    return topics(terms, inUse, Message.of("programme-stand-value"), List.of());
  }

  private static List<Topic> topics(
      Terms terms, RegimesInUse inUse, Message value, List<Topic> ofSinglePlans) {
    Economics economics = terms.economics();
    List<Topic> topics = new ArrayList<>();
    BiConsumer<Message, Message> add = (name, text) -> topics.add(new Topic(name, text));
    add.accept(
        Message.of("topic-not-checked"),
        Message.of("terms-not-checked", "permits", Cautions.PERMITS_NOT_CHECKED));
    add.accept(
        Message.of("topic-money"),
        Message.of("terms-money", "money", money(terms), "year", terms.year()));
    add.accept(Message.of("topic-grades"), logs(economics));
    add.accept(
        Message.of("topic-cost-of-a-cut"),
        Message.sentences(List.of(entryCost(terms), harvestCost(economics))));
    add.accept(Message.of("topic-tending"), tending(economics.costs()));
    OldCosts.note(economics).ifPresent(note -> add.accept(Message.of("topic-old-costs"), note));
    add.accept(Message.of("topic-value"), value);
    add.accept(Message.of("topic-land"), land(economics));
    topics.addAll(RegimeText.topics(terms.regimes(), inUse));
    topics.addAll(ofSinglePlans);
    add.accept(Message.of("topic-growth"), growthModels());
    topics.add(RangeText.topic(terms));
    topics.addAll(TableText.topics(terms));
    return topics;
  }

  private static List<Topic> topicsOfSinglePlans(Terms terms) {
    return List.of(
        new Topic(Message.of("topic-next-cut-years"), Message.of("terms-next-cut-years")),
        new Topic(
            SummaryFigure.gainOver(Explanation.Alternative.FELLING_NOW),
            Message.of("terms-felling-now")),
        new Topic(
            SummaryFigure.gainOver(Explanation.Alternative.CUSTOM),
            Message.of("terms-custom", "ages", customAges(terms))),
        new Topic(
            SummaryFigure.gainOver(Explanation.Alternative.FIELD_RULE),
            Message.of("terms-field-rule")),
        new Topic(
            Message.of("title-check-on-the-ground"), Message.of("terms-check-on-the-ground")));
  }

  private static Message rateAndPrices(Terms terms) {
    Economics economics = terms.economics();
    Message perCubicMetre =
        Message.of(
            "terms-prices", "basis", basis(economics), "prices", inCents(economics.prices()));
    Double density = terms.tonnesPerCubicMetre();
    return Message.of(
        "terms-rate-and-prices",
        "rate",
        economics.discountRatePercent(),
        "prices",
        density == null
            ? perCubicMetre
            : Message.of("terms-prices-by-the-tonne", "prices", perCubicMetre, "density", density));
  }

  private static Message basis(Economics economics) {
    return switch (economics.priceBasis()) {
      case ROADSIDE -> Message.of("terms-roadside");
      case STUMPAGE -> Message.of("terms-stumpage");
    };
  }

  /** Returns the size of each grade's logs, and what those of a thinning fetch if that is less. */
  public static Message logs(Economics economics) {
    List<Message> sentences = new ArrayList<>();
    for (Grade grade : Grade.values()) {
      Grades.Logs logs = economics.grades().of(grade);
      sentences.add(
          Message.of(
              "terms-grade",
              "grade",
              logs.name() == null ? grade : grade + " (" + logs.name() + ")",
              "diameter",
              logs.topDiameter(),
              "length",
              logs.minLength()));
    }
    if (economics.thinningPricePercent() != Economics.FULL_PRICE_PERCENT) {
      sentences.add(
          Message.of("terms-thinning-price", "percent", economics.thinningPricePercent()));
    }
    return Message.sentences(sentences);
  }

  /** Returns {@link #logs} if they are not the defaults, and so need saying beside the prices. */
  public static Optional<Message> editedLogs(Economics economics) {
    return economics.equals(economics.withLogs(Grades.DEFAULT, Economics.FULL_PRICE_PERCENT))
        ? Optional.empty()
        : Optional.of(Message.of("terms-edited-logs", "logs", logs(economics)));
  }

  private static Message entryCost(Terms terms) {
    Double perStand = terms.entryPerStand();
    return perStand != null
        ? Message.of("terms-entry-per-stand", "euros", perStand)
        : Message.of("terms-entry-per-ha", "euros", terms.economics().costs().entry());
  }

  private static Message harvestCost(Economics economics) {
    Costs costs = economics.costs();
    return economics.priceBasis() == PriceBasis.STUMPAGE
        ? Message.of("terms-buyer-harvests")
        : Message.of(
            "terms-harvest-costs", "forwarding", costs.forwarding(), "felling", costs.felling());
  }

  private static Message tending(Costs costs) {
    List<Integer> pruningAges = costs.pruningAges();
    return Message.of(
        "terms-tending",
        "planting",
        costs.planting(),
        "seedling",
        costs.seedling(),
        "cleaning",
        costs.cleaning(),
        "cleaningAges",
        atAges(costs.cleaningAges()),
        "pruning",
        costs.pruning(),
        "pruningAges",
        pruningAges == null ? Message.of("terms-at-ages-by-site") : atAges(pruningAges));
  }

  private static Message atAges(List<Integer> ages) {
    return ages.isEmpty()
        ? Message.of("terms-at-no-age")
        : Message.of("terms-at-ages", "ages", Message.allOf(ages));
  }

  private static Message land(Economics economics) {
    Double given = economics.landValue();
    if (given != null) {
      return Message.of("terms-land-given", "value", Math.round(given));
    }
    return economics.mustReplant()
        ? Message.of("terms-land-must-replant", "trees", BareLand.USUAL_DENSITY)
        : Message.of("terms-land-may-replant", "trees", BareLand.USUAL_DENSITY);
  }

  /** A species gives its source in English. The other bundles translate it by the species' id. */
  private static Message growthModels() {
    return Message.sentences(
        Species.ALL.stream()
            .map(
                species ->
                    Message.of(
                        "terms-growth",
                        "species",
                        Message.species(species),
                        "id",
                        species.id().replace('-', '_'),
                        "source",
                        species.source()))
            .toList());
  }
}
