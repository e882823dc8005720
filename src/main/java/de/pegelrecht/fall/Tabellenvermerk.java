package de.pegelrecht.fall;

import java.util.List;

/**
 * What a table of trains says above and below its rows.
 *
 * @param jahre those for which its title says that the traffic holds
 * @param tempi the speeds of the line, in km/h
 */
public record Tabellenvermerk(List<Integer> jahre, List<Double> tempi) {}
