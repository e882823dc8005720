package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.Unit;
import java.util.Collections;
import java.util.List;

/**
 * One entry of the table of sectors: clockwise from {@code von} up to but not including {@code bis}.
 *
 * @param teilflaechen those that it applies to; empty for all
 */
public record Sektor(
        String id,
        @InRange(min = 0, max = 360, unit = Unit.DEGREE) double von,
        @InRange(min = 0, max = 360, unit = Unit.DEGREE) double bis,
        @InRange(min = 0, max = 60) Pegeltabelle zusatzkontingent,
        List<String> teilflaechen)
        implements SelfChecking {
    private static final double VOLLKREIS = 360;

    @Override
    public void check(Objections objections) {
        if (von == bis || von - bis == VOLLKREIS) {
            objections.add(
                    "bis",
                    "Der Sektor endet, wo er beginnt. Für alle Richtungen schreiben Sie „von: 0“ und „bis: 360“.");
        }
    }

    public boolean giltFuer(Teilflaeche teilflaeche) {
        return teilflaechen.isEmpty() || teilflaechen.contains(teilflaeche.id());
    }

    boolean umfasst(double richtung) {
        return von <= bis ? richtung >= von && richtung < bis : richtung >= von || richtung < bis;
    }

    boolean grenztAn(double richtung) {
        return bis - von < VOLLKREIS && (richtung == von % VOLLKREIS || richtung == bis % VOLLKREIS);
    }

    /** Both would claim some direction for some Teilfläche. */
    boolean ueberschneidet(Sektor anderer) {
        return (umfasst(anderer.von % VOLLKREIS) || anderer.umfasst(von % VOLLKREIS))
                && (teilflaechen.isEmpty()
                        || anderer.teilflaechen.isEmpty()
                        || !Collections.disjoint(teilflaechen, anderer.teilflaechen));
    }
}
