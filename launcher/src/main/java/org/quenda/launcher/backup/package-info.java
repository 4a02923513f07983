/** The commands that back up everything, and restore it. */
@NullMarked
package org.quenda.launcher.backup;

import org.jspecify.annotations.NullMarked;
