/** Stores studies, feeds their runs to the workers, and serves their models, figures and advice. */
@NullMarked
package org.quenda.results.studies;

import org.jspecify.annotations.NullMarked;
