/**
 * The first release's types for plans. Each hands its work to {@code org.quenda.planning.plan} or
 * {@link org.quenda.sheets.reports}, which new code should use.
 */
@NullMarked
package org.quenda.sheets.plans;

import org.jspecify.annotations.NullMarked;
