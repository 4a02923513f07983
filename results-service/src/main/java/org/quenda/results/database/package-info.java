/** The connection to the database, and its migrations. */
@NullMarked
package org.quenda.results.database;

import org.jspecify.annotations.NullMarked;
