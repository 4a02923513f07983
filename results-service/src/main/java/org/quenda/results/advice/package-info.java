/** The field rule over HTTP. */
@NullMarked
package org.quenda.results.advice;

import org.jspecify.annotations.NullMarked;
