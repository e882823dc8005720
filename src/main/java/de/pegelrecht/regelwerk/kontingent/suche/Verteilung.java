package de.pegelrecht.regelwerk.kontingent.suche;

import java.util.List;

/**
 * The quotas found.
 *
 * @param schallleistung of all areas together, in dB
 * @param luecke by how many dB at most other quotas could exceed that; 0 if it is proved that none do
 */
public record Verteilung(List<Integer> kontingente, double schallleistung, double luecke) {}
