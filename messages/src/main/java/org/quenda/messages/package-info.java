/**
 * Words messages in English, Spanish and Galician. Start at {@link org.quenda.messages.Wording}.
 */
@NullMarked
package org.quenda.messages;

import org.jspecify.annotations.NullMarked;
