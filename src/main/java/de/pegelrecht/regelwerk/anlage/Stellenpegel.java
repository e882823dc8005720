package de.pegelrecht.regelwerk.anlage;

import de.pegelrecht.immission.Zeitraumpegel;
import de.pegelrecht.immission.quellen.Beitrag;
import java.util.List;

/** What is heard at a place and time: the sources that run then, and the level in each period, of which there is at least one. */
public record Stellenpegel(List<Beitrag> laufende, List<Zeitraumpegel> zeitraeume) {}
