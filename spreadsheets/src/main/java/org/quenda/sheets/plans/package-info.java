/** Plans in words and calendar years, and written as JSON lines, CSV or a workbook. */
@NullMarked
package org.quenda.sheets.plans;

import org.jspecify.annotations.NullMarked;
