/** The pages for studies, their figures, and the management diagram. */
@NullMarked
package org.quenda.results.pages.studies;

import org.jspecify.annotations.NullMarked;
