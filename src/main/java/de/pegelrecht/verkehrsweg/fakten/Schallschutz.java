package de.pegelrecht.verkehrsweg.fakten;

import java.util.List;

/**
 * What the case says about the project's noise protection; without {@code arten} it is silent on them.
 *
 * @param mitPegeln some place states its level without the protection
 */
public record Schallschutz(List<Schutzart> arten, boolean mitPegeln) {
    public boolean angegeben() {
        return mitPegeln || !arten.isEmpty();
    }
}
