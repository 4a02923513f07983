/** What the routes that take a spreadsheet share. */
@NullMarked
package org.quenda.results.files;

import org.jspecify.annotations.NullMarked;
