/**
 * What all pages share: languages, forms, templates and charts. Pages call the same services as the
 * API, and only show what those return.
 */
@NullMarked
package org.quenda.results.pages;

import org.jspecify.annotations.NullMarked;
