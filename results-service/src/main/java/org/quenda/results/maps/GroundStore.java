package org.quenda.results.maps;

import org.jdbi.v3.core.Handle;
import org.locationtech.jts.geom.Envelope;
import org.quenda.planning.estate.Estate;

/** Asks the table {@code stand_shape} what can be answered without reading an outline. */
record GroundStore(Handle handle) {
  boolean hasShapes(String estateName) {
    return handle
        .select(
            "SELECT 1 FROM stand_shape WHERE estate_id = (SELECT id FROM estate WHERE name = ?) LIMIT 1",
            estateName)
        .mapTo(Integer.class)
        .findOne()
        .isPresent();
  }

  /** Counts the shapes whose bounds reach into some ground, which is given in degrees. */
  int countWithin(Estate estate, Envelope ground) {
    return handle
        .select(
            "SELECT COUNT(*) FROM stand_shape WHERE estate_id = ? AND east >= ? AND west <= ? AND north >= ? AND south <= ?",
            estate.id(),
            ground.getMinX(),
            ground.getMaxX(),
            ground.getMinY(),
            ground.getMaxY())
        .mapTo(Integer.class)
        .one();
  }
}
