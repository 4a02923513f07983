package org.quenda.simulator.reserve;

/**
 * What one year offers an owner whose stand has not been felled yet. Money is in €/ha of that year.
 *
 * @param felling net of its cost and its carbon payback, without the land. It may be left at 0 in a
 *     later year in which felling is not allowed
 * @param thinning net in the same way; 0 in a year with none
 * @param ifUnburnt the year's carbon credit less its tending, which come whether or not the stand
 *     is then cut
 * @param salvage what felling the burnt stand would net. The owner salvages only if that is above 0
 * @param ifBurnt the land value less the carbon that a fire pays back
 */
record SaleYear(
    boolean mayFell,
    Payment felling,
    Payment thinning,
    double ifUnburnt,
    Payment salvage,
    double ifBurnt) {}
