/** Replays a price history over some stands, and compares three ways to decide when to cut. */
@NullMarked
package org.quenda.launcher.backtest;

import org.jspecify.annotations.NullMarked;
