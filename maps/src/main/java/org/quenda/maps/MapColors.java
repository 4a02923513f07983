package org.quenda.maps;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Colours for maps, as #rrggbb, that people with any common kind of colour blindness can tell
 * apart.
 */
public final class MapColors {
  /** For kinds that have no order: the palette of Okabe and Ito (2008), without its black. */
  public static final List<String> KINDS =
      List.of("#e69f00", "#56b4e9", "#009e73", "#f0e442", "#0072b2", "#d55e00", "#cc79a7");

  public static final String FELL = "#d55e00";
  public static final String THIN = "#f0e442";
  public static final String PLANT = "#0072b2";

  /** For a stand that the map is not about, or that has nothing to show. */
  public static final String NOTHING = "#e3e3e3";

  /** Six even steps of viridis, which also keep their order when printed in grey. */
  private static final List<String> STEPS =
      List.of("#440154", "#414487", "#2a788e", "#22a884", "#7ad151", "#fde725");

  public static final int MOST_STEPS = STEPS.size();

  private MapColors() {}

  /** Returns colours for up to {@link #MOST_STEPS} ordered classes, from dark to light. */
  public static List<String> steps(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> STEPS.get(Math.round(i * (MOST_STEPS - 1f) / Math.max(1, count - 1))))
        .toList();
  }
}
