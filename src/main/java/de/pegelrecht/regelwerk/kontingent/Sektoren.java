package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fall.format.NotEmpty;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.text.German;
import java.util.List;

/** The direction sectors of a plan, seen from one point. */
public record Sektoren(Punkt bezugspunkt, @NotEmpty List<Sektor> liste) implements SelfChecking {
    @Override
    public void check(Objections objections) {
        for (int i = 0; i < liste.size(); i++) {
            Sektor sektor = liste.get(i);
            for (Sektor anderer : liste.subList(0, i)) {
                if (sektor.ueberschneidet(anderer)) {
                    objections.add(
                            sektor,
                            "von",
                            "Der Sektor " + German.quote(sektor.id()) + " überschneidet sich mit dem früheren Eintrag "
                                    + German.quote(anderer.id())
                                    + ". Ändern Sie die Winkel, oder beschränken Sie beide mit „teilflaechen“ auf verschiedene Teilflächen.");
                    break;
                }
            }
        }
    }
}
