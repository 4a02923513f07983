/** The pages of an estate's programme: its limits, its drafts and its approved versions. */
@NullMarked
package org.quenda.results.pages.programmes;

import org.jspecify.annotations.NullMarked;
