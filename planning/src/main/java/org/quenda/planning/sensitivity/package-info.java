/**
 * What a plan rests on: how its value and its next action move when one assumption changes, and
 * which stands are worth measuring before they are sold.
 */
@NullMarked
package org.quenda.planning.sensitivity;

import org.jspecify.annotations.NullMarked;
