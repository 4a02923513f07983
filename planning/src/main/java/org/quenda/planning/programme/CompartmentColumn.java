package org.quenda.planning.programme;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.stand.StandId;

/** Finds the owners' own column that names each stand's compartment. */
final class CompartmentColumn {
  /** From the widest division of a forest to the narrowest. */
  private static final List<String> USUAL_HEADINGS =
      List.of("compartment", "cuartel", "block", "tramo", "canton", "monte");

  private CompartmentColumn() {}

  /** Returns the heading that was asked for or, if none was, a usual one; null if there is none. */
  static @Nullable String among(Collection<String> headings, @Nullable String asked) {
    return (asked == null ? USUAL_HEADINGS : List.of(asked))
        .stream()
            .flatMap(
                wanted ->
                    headings.stream()
                        .filter(
                            heading -> StandId.looseKey(heading).equals(StandId.looseKey(wanted))))
            .findFirst()
            .orElse(null);
  }
}
