/** Has the workers plan a stand or an estate on other assumptions. It changes no plan. */
@NullMarked
package org.quenda.results.sensitivity;

import org.jspecify.annotations.NullMarked;
