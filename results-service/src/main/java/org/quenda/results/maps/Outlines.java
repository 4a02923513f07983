package org.quenda.results.maps;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.locationtech.jts.geom.Envelope;
import org.quenda.maps.Shape;
import org.quenda.planning.estate.Estate;
import org.quenda.results.estates.EstateReader;
import org.quenda.results.shapes.ShapeStore;

/** Reads the shapes of an estate's stands for its maps. */
@Singleton
@Named
public class Outlines {
  private static final int MOST_BYTES_KEPT = 32 << 20;

  private final Jdbi jdbi;

  /**
   * Every change of shapes takes the estate's next revision, so nothing here can be out of date.
   */
  private final Cache<AtRevision, byte[]> lastPacked =
      Caffeine.newBuilder()
          .maximumWeight(MOST_BYTES_KEPT)
          .weigher((AtRevision key, byte[] bytes) -> bytes.length)
          .expireAfterAccess(Duration.ofHours(1))
          .build();

  private record AtRevision(String estateId, long revision) {}

  public Outlines(Jdbi jdbi) {
    this.jdbi = jdbi;
  }

  public boolean hasAny(String estateName) {
    return jdbi.withHandle(handle -> new GroundStore(handle).hasShapes(estateName));
  }

  /** Returns every outline, as {@link PackedOutlines} describes. */
  public byte[] packed(String estateName) {
    Estate estate = jdbi.withHandle(handle -> new EstateReader(handle).get(estateName));
    return lastPacked.get(
        new AtRevision(estate.id(), estate.revision()),
        key -> {
          PackedOutlines packed = new PackedOutlines();
          jdbi.useHandle(handle -> new ShapeStore(handle, estate).forEach(packed::add));
          return packed.bytes();
        });
  }

  /** Returns the shapes of those of some stands that have one, by id. */
  public Map<String, Shape> of(String estateName, List<String> standIds) {
    Map<String, Shape> found = new LinkedHashMap<>();
    jdbi.useHandle(
        handle -> {
          ShapeStore shapes = shapesOf(handle, estateName);
          standIds.forEach(id -> shapes.find(id).ifPresent(shape -> found.put(id, shape)));
        });
    return found;
  }

  /**
   * Returns the shapes that reach into some ground, by id, unless there are more than {@code most}.
   */
  public Optional<Map<String, Shape>> within(String estateName, Envelope ground, int most) {
    return jdbi.withHandle(
        handle -> {
          ShapeStore shapes = shapesOf(handle, estateName);
          return new GroundStore(handle).countWithin(shapes.estate(), ground) > most
              ? Optional.empty()
              : Optional.of(shapes.within(ground));
        });
  }

  private static ShapeStore shapesOf(Handle handle, String estateName) {
    return new ShapeStore(handle, new EstateReader(handle).get(estateName));
  }
}
