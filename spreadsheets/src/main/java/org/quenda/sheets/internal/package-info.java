/** The parts of a workbook that Quenda's modules share. They may change in any release. */
@NullMarked
package org.quenda.sheets.internal;

import org.jspecify.annotations.NullMarked;
