/**
 * An estate's programme: the work of making it, its drafts, its approved versions and their
 * documents.
 */
@NullMarked
package org.quenda.results.programmes;

import org.jspecify.annotations.NullMarked;
