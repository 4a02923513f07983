/** An estate's lots: their appraisal, the offers for them, and their sale. */
@NullMarked
package org.quenda.results.lots;

import org.jspecify.annotations.NullMarked;
