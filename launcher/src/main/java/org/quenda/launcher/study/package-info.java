/** The command that runs a study through the pipeline, and reports on it. */
@NullMarked
package org.quenda.launcher.study;

import org.jspecify.annotations.NullMarked;
