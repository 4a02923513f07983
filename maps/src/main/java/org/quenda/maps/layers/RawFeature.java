package org.quenda.maps.layers;

import java.util.Map;

/** A feature as its file has it, before its outline is checked or moved to degrees. */
record RawFeature(Map<String, Object> attributes, Outline outline) {}
