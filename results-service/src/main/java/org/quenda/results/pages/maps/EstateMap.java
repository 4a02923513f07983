package org.quenda.results.pages.maps;

import org.jspecify.annotations.Nullable;
import org.quenda.planning.lots.Lot;
import org.quenda.results.maps.MapBackground;

/**
 * What an estate's page needs to start its map.
 *
 * @param isDrawn false for an estate of more than {@link #MOST_STANDS}
 */
public record EstateMap(boolean isDrawn, @Nullable MapBackground background) {
  /** The browser holds every outline and every stand's figures at once. */
  static final int MOST_STANDS = 200_000;

  public int mostStands() {
    return MOST_STANDS;
  }

  public int mostInLot() {
    return Lot.MOST_STANDS;
  }
}
