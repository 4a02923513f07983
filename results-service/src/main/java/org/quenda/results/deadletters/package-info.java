/** Messages that could not be read, kept until someone replays or discards them. */
@NullMarked
package org.quenda.results.deadletters;

import org.jspecify.annotations.NullMarked;
