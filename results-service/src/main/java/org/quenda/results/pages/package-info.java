/**
 * What all pages share: languages, forms, templates and charts. Pages only present what the API
 * gives.
 */
@NullMarked
package org.quenda.results.pages;

import org.jspecify.annotations.NullMarked;
