package org.quenda.sheets.plans;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import org.quenda.sheets.reports.ReportLine;
import org.quenda.sheets.stands.BadRow;

/**
 * A stand's plan, or the reason that it has none.
 *
 * @deprecated use {@link ReportLine}
 */
@Deprecated
public record Line(@Nullable Plan plan, @Nullable BadRow badRow) {
  public static Line of(Plan plan) {
    return new Line(plan, null);
  }

  public static Line of(BadRow badRow) {
    return new Line(null, badRow);
  }

  static Line from(ReportLine line) {
    return new Line(line.plan() == null ? null : Plan.of(line.plan()), line.badRow());
  }

  public ObjectNode toJson() {
    return delegate().toJson();
  }

  ReportLine delegate() {
    return plan != null ? ReportLine.of(plan.delegate()) : new ReportLine(null, badRow);
  }
}
