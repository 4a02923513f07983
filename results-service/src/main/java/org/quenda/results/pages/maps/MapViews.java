package org.quenda.results.pages.maps;

import io.quarkus.runtime.Startup;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.quenda.maps.MapFrame;
import org.quenda.maps.Shape;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.results.maps.MapBackground;
import org.quenda.results.maps.Outlines;
import org.quenda.results.pages.PageRequest;

/**
 * Gives pages their maps, as in {@code inject:mapViews}. It is made at the start, so that a bad
 * setting stops the service then.
 */
@Named
@Singleton
@Startup
public class MapViews {
  /** Among more neighbours than this, the marked stands would be lost. */
  private static final int MOST_IN_A_SKETCH = 600;

  private final Outlines outlines;
  private final @Nullable MapBackground background;

  MapViews(
      Outlines outlines,
      @ConfigProperty(name = "quenda.map.url") Optional<String> url,
      @ConfigProperty(name = "quenda.map.wms-layers") Optional<String> wmsLayers,
      @ConfigProperty(name = "quenda.map.attribution") Optional<String> attribution) {
    this.outlines = outlines;
    background =
        MapBackground.of(
                url.orElse("").strip(),
                wmsLayers.orElse("").strip(),
                attribution.orElse("").strip())
            .orElse(null);
  }

  /**
   * Returns null for an estate with no shapes. Otherwise the page that answers the request may show
   * the background.
   */
  public @Nullable EstateMap ofEstate(EstateSummary estate, PageRequest request) {
    if (!outlines.hasAny(estate.name())) {
      return null;
    }
    if (background != null) {
      request.allowImagesFrom(background.origin());
    }
    return new EstateMap(estate.stands() <= EstateMap.MOST_STANDS, background);
  }

  /** Returns null for a stand with no shape. */
  public @Nullable Sketch ofStand(String estateName, String standId) {
    return ofStands(estateName, List.of(standId));
  }

  /** Returns null if none of the stands has a shape. */
  public @Nullable Sketch ofStands(String estateName, List<String> standIds) {
    Map<String, Shape> marked = outlines.of(estateName, standIds);
    if (marked.isEmpty()) {
      return null;
    }
    MapFrame frame = Sketch.frameAround(marked.values());
    return Sketch.of(
        frame,
        marked,
        outlines.within(estateName, frame.ground(), MOST_IN_A_SKETCH).orElse(null),
        standIds.stream().filter(id -> !marked.containsKey(id)).toList());
  }
}
