/** What the HTTP services share: bounded JSON bodies in, RFC 9457 problem documents out. */
@NullMarked
package org.quenda.http;

import org.jspecify.annotations.NullMarked;
