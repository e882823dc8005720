package de.pegelrecht.regelwerk.anlage;

import de.pegelrecht.immission.Zeitraumpegel;
import de.pegelrecht.immission.quellen.Beitrag;
import java.util.List;
import java.util.function.Supplier;

/**
 * What is heard at a place and time.
 *
 * @param laufende the sources that run then
 * @param zeitraeume the level in each period in which the installation runs; never empty
 */
public record Stellenpegel(List<Beitrag> laufende, Supplier<List<Zeitraumpegel>> zeitraeume) {}
