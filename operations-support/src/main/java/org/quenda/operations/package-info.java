/** What every service gives its operators. */
@NullMarked
package org.quenda.operations;

import org.jspecify.annotations.NullMarked;
