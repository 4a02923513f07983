/** The command that plans a spreadsheet of stands, with no broker. */
@NullMarked
package org.quenda.launcher.plan;

import org.jspecify.annotations.NullMarked;
