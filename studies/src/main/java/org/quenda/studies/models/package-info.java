/** The management models of a study, refitted by least squares as its runs arrive. */
@NullMarked
package org.quenda.studies.models;

import org.jspecify.annotations.NullMarked;
