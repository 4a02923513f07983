/** What keeps an installation healthy, and tells its operators when it is not. */
@NullMarked
package org.quenda.results.operations;

import org.jspecify.annotations.NullMarked;
