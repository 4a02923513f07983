package org.quenda.sheets.plans;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.sheets.stands.BadRow;

/** What became of one row of a stands file: its plan, or else why it has none. */
public record Line(@Nullable Plan plan, @Nullable BadRow badRow) {
  public static Line of(Plan plan) {
    return new Line(plan, null);
  }

  public static Line of(BadRow badRow) {
    return new Line(null, badRow);
  }

  @Nullable String id() {
    return plan != null ? plan.row().id() : Objects.requireNonNull(badRow).id();
  }

  int row() {
    return plan != null ? plan.row().row() : Objects.requireNonNull(badRow).row();
  }

  /** A result with the plan's own fields added, or a failure with its row. */
  public ObjectNode toJson() {
    return plan != null ? PlanJson.write(plan) : Objects.requireNonNull(badRow).toJson();
  }
}
