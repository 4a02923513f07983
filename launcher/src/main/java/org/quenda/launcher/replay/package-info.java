/** The command that replays a price history against a running server. */
@NullMarked
package org.quenda.launcher.replay;

import org.jspecify.annotations.NullMarked;
