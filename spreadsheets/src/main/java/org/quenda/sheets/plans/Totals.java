package org.quenda.sheets.plans;

import java.util.SortedMap;
import java.util.TreeMap;
import org.quenda.simulator.Explanation;
import org.quenda.simulator.Volumes;

/**
 * Sums over plans.
 *
 * @deprecated use {@link org.quenda.planning.plan.Totals}
 */
@Deprecated
public final class Totals {
  /** The harvest, in m³, and the cash, in euros, of one calendar year. */
  public static final class YearTotal {
    private final org.quenda.planning.plan.Totals.YearTotal sums;

    public YearTotal() {
      this(new org.quenda.planning.plan.Totals.YearTotal());
    }

    YearTotal(org.quenda.planning.plan.Totals.YearTotal sums) {
      this.sums = sums;
    }

    public int thinnings() {
      return sums.thinnings();
    }

    public int fellings() {
      return sums.fellings();
    }

    public Volumes logs() {
      return sums.logs();
    }

    public double revenue() {
      return sums.revenue();
    }

    public double cuttingCost() {
      return sums.cuttingCost();
    }

    public double tendingCost() {
      return sums.tendingCost();
    }

    public double net() {
      return sums.net();
    }
  }

  /** The sums over one group of stands. */
  public static final class Group {
    private final org.quenda.planning.plan.Totals.Group sums;

    public Group() {
      this(new org.quenda.planning.plan.Totals.Group());
    }

    Group(org.quenda.planning.plan.Totals.Group sums) {
      this.sums = sums;
    }

    public int stands() {
      return sums.stands();
    }

    public double hectares() {
      return sums.hectares();
    }

    public double value() {
      return sums.value();
    }

    public double gainOver(Explanation.Alternative alternative) {
      return sums.gainOver(alternative);
    }

    public boolean canCompareWith(Explanation.Alternative alternative) {
      return sums.canCompareWith(alternative);
    }

    public SortedMap<Integer, YearTotal> years() {
      SortedMap<Integer, YearTotal> years = new TreeMap<>();
      sums.years().forEach((year, total) -> years.put(year, new YearTotal(total)));
      return years;
    }
  }

  private final org.quenda.planning.plan.Totals sums;

  public Totals() {
    this(new org.quenda.planning.plan.Totals());
  }

  Totals(org.quenda.planning.plan.Totals sums) {
    this.sums = sums;
  }

  public void add(Plan plan) {
    sums.add(plan.delegate());
  }

  public Group trusted() {
    return new Group(sums.trusted());
  }

  public Group toCheck() {
    return new Group(sums.toCheck());
  }

  public int stands() {
    return sums.stands();
  }

  public int withoutArea() {
    return sums.withoutArea();
  }

  public int withoutSpecies() {
    return sums.withoutSpecies();
  }

  public int withoutYear() {
    return sums.withoutYear();
  }

  org.quenda.planning.plan.Totals delegate() {
    return sums;
  }
}
