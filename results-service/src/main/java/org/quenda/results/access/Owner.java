package org.quenda.results.access;

import org.jspecify.annotations.Nullable;

/**
 * Whose something is.
 *
 * @param group null for what was made with no sign-in, or by a message
 * @param open whether every group may read it
 */
record Owner(@Nullable String group, boolean open) {
  static final Owner NONE = new Owner(null, false);
}
