/** The pages that show what a plan rests on, and the stands worth measuring. */
@NullMarked
package org.quenda.results.pages.sensitivity;

import org.jspecify.annotations.NullMarked;
