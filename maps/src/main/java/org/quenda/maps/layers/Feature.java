package org.quenda.maps.layers;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quenda.maps.Shape;
import org.quenda.simulator.message.Message;

/**
 * One row of a layer.
 *
 * @param number its place in the layer, from 1
 * @param attributes by column: each a String, a Number, a Boolean or a LocalDate. An empty one is
 *     left out
 * @param shape null if it has no polygon that can be used, or if the layer's projection is not
 *     known
 * @param remark why it has no shape, or how its shape was repaired; null if there is nothing to say
 */
public record Feature(
    int number, Map<String, Object> attributes, @Nullable Shape shape, @Nullable Message remark) {}
