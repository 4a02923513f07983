package org.quenda.sheets.stands;

import java.util.Map;
import java.util.Set;
import org.quenda.maps.Shape;

/**
 * The shapes that come with the rows of a stands file.
 *
 * @param byId by the ids that the rows have
 * @param measured the ids of the rows that give no area, and have that of their shape
 */
public record StandShapes(Map<String, Shape> byId, Set<String> measured) {}
