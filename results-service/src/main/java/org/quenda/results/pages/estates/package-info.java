/** The pages for estates and their stands. */
@NullMarked
package org.quenda.results.pages.estates;

import org.jspecify.annotations.NullMarked;
