package org.quenda.planning.programme.choice;

import java.util.List;
import org.quenda.planning.programme.ChoiceReport;

/**
 * One schedule for each stand.
 *
 * @param chosen for each candidate in turn, the place of its schedule among its options
 */
public record Choice(List<Integer> chosen, ChoiceReport report) {}
