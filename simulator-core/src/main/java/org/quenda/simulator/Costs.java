package org.quenda.simulator;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.internal.Require;
import org.quenda.simulator.message.Message;

/**
 * What growing and harvesting cost, in euros.
 *
 * @param planting per hectare, whatever the density
 * @param seedling per tree planted
 * @param cleaning per hectare, each time
 * @param pruning per hectare, each time
 * @param pruningAges null for the ages that the species gives for the site
 * @param entry per hectare, for each cut
 * @param forwarding per m³
 * @param felling the factor of the felling term in Eq. 13, which grows with slope and small trees
 * @param coppicing per hectare, for thinning the sprouts of a stand that grows by a yield table
 * @param tableHarvest per m³, for felling and forwarding such a stand
 */
public record Costs(
    double planting,
    double seedling,
    double cleaning,
    List<Integer> cleaningAges,
    double pruning,
    @Nullable List<Integer> pruningAges,
    double entry,
    double forwarding,
    double felling,
    double coppicing,
    double tableHarvest) {

  /** The paper's costs, which date from 2007. */
  public static final Costs DEFAULT = new Costs(500, 1, 150, List.of(2, 4), 200, null, 200, 5, 78);

  public Costs {
    Require.money("economics.costs.planting", planting, SaneMoney.MOST_PER_HECTARE);
    Require.money("economics.costs.seedling", seedling, SaneMoney.MOST_PER_SEEDLING);
    Require.money("economics.costs.cleaning", cleaning, SaneMoney.MOST_PER_HECTARE);
    Require.money("economics.costs.pruning", pruning, SaneMoney.MOST_PER_HECTARE);
    Require.money("economics.costs.entry", entry, SaneMoney.MOST_PER_HECTARE);
    Require.money("economics.costs.forwarding", forwarding, SaneMoney.MOST_PER_UNIT);
    Require.money("economics.costs.felling", felling, SaneMoney.MOST_PER_UNIT);
    Require.money("economics.costs.coppicing", coppicing, SaneMoney.MOST_PER_HECTARE);
    Require.money("economics.costs.tableHarvest", tableHarvest, SaneMoney.MOST_PER_UNIT);
    cleaningAges = ages("economics.costs.cleaningAges", cleaningAges);
    pruningAges = pruningAges == null ? null : ages("economics.costs.pruningAges", pruningAges);
  }

  /** Makes costs with our defaults for stands that grow by a yield table. */
  public Costs(
      double planting,
      double seedling,
      double cleaning,
      List<Integer> cleaningAges,
      double pruning,
      @Nullable List<Integer> pruningAges,
      double entry,
      double forwarding,
      double felling) {
    this(
        planting,
        seedling,
        cleaning,
        cleaningAges,
        pruning,
        pruningAges,
        entry,
        forwarding,
        felling,
        300,
        15);
  }

  public Costs withEntry(double perHectare) {
    return new Costs(
        planting,
        seedling,
        cleaning,
        cleaningAges,
        pruning,
        pruningAges,
        perHectare,
        forwarding,
        felling,
        coppicing,
        tableHarvest);
  }

  private static List<Integer> ages(String field, List<Integer> ages) {
    ages.forEach(age -> Require.between(field, age, 1, Schedule.MAX_AGE));
    if (Set.copyOf(ages).size() < ages.size()) {
      throw new InvalidInputException(field, Message.of("costs-repeat-an-age", "ages", ages));
    }
    return ages.stream().sorted().toList();
  }
}
