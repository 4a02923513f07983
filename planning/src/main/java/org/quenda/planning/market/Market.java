package org.quenda.planning.market;

import org.jspecify.annotations.Nullable;

/**
 * A named history of timber prices, which estates and studies follow.
 *
 * @param quote what its prices and settings give today, or null while it has no prices
 */
public record Market(String name, MarketSettings settings, @Nullable Quote quote) {}
