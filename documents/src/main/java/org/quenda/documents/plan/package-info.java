/** The chapters of a management plan. */
@NullMarked
package org.quenda.documents.plan;

import org.jspecify.annotations.NullMarked;
