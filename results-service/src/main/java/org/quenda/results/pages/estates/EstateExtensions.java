package org.quenda.results.pages.estates;

import io.quarkus.qute.TemplateExtension;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.EstateSettings;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.planning.plan.OldCosts;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.PlanRanges;
import org.quenda.results.estates.Versions;
import org.quenda.results.pages.PageRequest;
import org.quenda.sheets.reports.TermsText;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Species;
import org.quenda.simulator.Stand;
import org.quenda.simulator.TableStand;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.GrowthErrors;
import org.quenda.simulator.ranges.LikelyRange;

/** What the estates' templates ask of the planning's types, beyond their own methods. */
final class EstateExtensions {
  private EstateExtensions() {}

  /** {@code species:all} lists the species that a form offers. */
  @TemplateExtension(namespace = "species")
  static List<Species> all() {
    return Species.ALL;
  }

  /** {@code growthErrors:usual} are those of an estate that has none of its own. */
  @TemplateExtension(namespace = "growthErrors")
  static GrowthErrors usual() {
    return GrowthErrors.USUAL;
  }

  /** Returns the address of an estate's page. */
  @TemplateExtension
  static String address(EstateSummary estate) {
    return PageRequest.address("estates", estate.name());
  }

  /** Returns the version of an estate's settings, for their form to send back. */
  @TemplateExtension
  static String version(EstateSettings settings) {
    return Versions.ofSettings(settings).hash();
  }

  /** Returns the range of a plan's value, in €/ha. */
  @TemplateExtension
  static LikelyRange valueRange(Plan plan) {
    return PlanRanges.of(plan).value();
  }

  /** Returns the range of what the whole stand is worth, in euros. */
  @TemplateExtension
  static LikelyRange worthRange(Plan plan) {
    return PlanRanges.ofWorth(plan);
  }

  /** Returns the stand as one with trees, or null for bare land. */
  @TemplateExtension
  static @Nullable MeasuredStand withTrees(Stand stand) {
    return stand instanceof MeasuredStand trees ? trees : null;
  }

  /** Returns the trees per hectare that were or will be planted, or null if that is not known. */
  @TemplateExtension
  static @Nullable Double planted(Stand stand) {
    if (stand instanceof MeasuredStand trees) {
      return trees.history().plantingDensity();
    }
    if (stand instanceof TableStand table) {
      return table.plantingDensity();
    }
    return stand instanceof BareLand land ? Double.valueOf(land.plantingDensity()) : null;
  }

  /**
   * Returns the sentences about log grades and the price of thinnings, or null for the defaults.
   */
  @TemplateExtension
  static @Nullable Message editedLogsNote(Economics economics) {
    return TermsText.editedLogs(economics).orElse(null);
  }

  /** Returns the sentence that says that some costs are the defaults of 2007, or null. */
  @TemplateExtension
  static @Nullable Message oldCostsNote(Economics economics) {
    return OldCosts.note(economics).orElse(null);
  }
}
