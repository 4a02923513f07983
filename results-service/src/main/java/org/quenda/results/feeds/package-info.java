/** Feeds: prices fetched on a schedule from a file or a statistical office. */
@NullMarked
package org.quenda.results.feeds;

import org.jspecify.annotations.NullMarked;
