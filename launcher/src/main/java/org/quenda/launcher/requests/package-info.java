/** The commands that answer JSON requests in this process, with no broker. */
@NullMarked
package org.quenda.launcher.requests;

import org.jspecify.annotations.NullMarked;
