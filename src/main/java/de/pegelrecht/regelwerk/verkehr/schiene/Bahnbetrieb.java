package de.pegelrecht.regelwerk.verkehr.schiene;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.regelwerk.verkehr.wege.Bahnanlagen;
import de.pegelrecht.regelwerk.verkehr.wege.Gleis;
import de.pegelrecht.regelwerk.verkehr.wege.OffeneVerkehrsangaben;
import de.pegelrecht.regelwerk.verkehr.wege.Rangierquelle;
import de.pegelrecht.regelwerk.verkehr.wege.Strecke;
import de.pegelrecht.regelwerk.verkehr.wege.Streckenprotokoll;
import de.pegelrecht.regelwerk.verkehr.wege.Verkehrswege;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.locationtech.jts.geom.Geometry;

/** What all tracks and yards of a case radiate in one run, by state and time. Immutable. */
final class Bahnbetrieb {
    private record Schluessel(String id, boolean bisher, Zeit zeit) {}

    private final Map<Schluessel, Abstrahlung> abstrahlung = new LinkedHashMap<>();
    private final Map<Boolean, List<Gleisachse>> achsen = Map.of(false, new ArrayList<>(), true, new ArrayList<>());
    private final Map<Schluessel, Strecke> strecken = new LinkedHashMap<>();
    private final Schienentafeln tafeln;
    private final OffeneVerkehrsangaben proben;

    /** {@code irgendwo} is any place: a protocol needs one, and none of this depends on it. */
    Bahnbetrieb(
            Schienentafeln tafeln,
            Verkehrswege wege,
            Bahnanlagen anlagen,
            List<Geometry> waende,
            OffeneVerkehrsangaben proben,
            boolean auchOhneSchutz,
            Ort irgendwo) {
        this.tafeln = tafeln;
        this.proben = proben;

        for (Zeit zeit : Verkehrswege.ZEITEN) {
            Pruefpunkt punkt = new Stelle(irgendwo, zeit, false).beurteilungspegel();
            Map<String, Gleisabstrahlung> alte = gleise(wege.gleiseVorher(), true, punkt, false, Map.of());
            gleise(wege.gleise(), false, punkt, auchOhneSchutz, alte)
                    .values()
                    .forEach(neu -> neu.zweifle(anlagen.rangierquellen().isEmpty(), waende));
            for (boolean bisher : List.of(false, true)) {
                List<Rangierquelle> quellen = bisher ? anlagen.rangierquellenVorher() : anlagen.rangierquellen();
                for (int i = 0; i < quellen.size(); i++) {
                    Rangierquelle quelle = quellen.get(i);
                    Streckenprotokoll weg = protokoll(punkt, quelle, "rangierquellen", i, bisher);
                    nimm(
                            quelle,
                            new Rangieremission(tafeln, quelle, weg)
                                    .rechne(quelle.unter(anlagen.rangierquellenVorher())));
                }
            }
        }
    }

    Abstrahlung von(Strecke strecke, boolean bisher, Zeit zeit) {
        return requireNonNull(abstrahlung.get(new Schluessel(strecke.id(), bisher, zeit)));
    }

    void fuerAlle(BiConsumer<Strecke, Abstrahlung> arbeit) {
        strecken.forEach((schluessel, strecke) -> arbeit.accept(strecke, requireNonNull(abstrahlung.get(schluessel))));
    }

    /** Those of one state's tracks that have coordinates. */
    List<Gleisachse> achsen(boolean bisher) {
        return requireNonNull(achsen.get(bisher));
    }

    private Map<String, Gleisabstrahlung> gleise(
            List<Gleis> gleise,
            boolean bisher,
            Pruefpunkt punkt,
            boolean auchOhneSchutz,
            Map<String, Gleisabstrahlung> alte) {
        Map<String, Gleisabstrahlung> alle = new LinkedHashMap<>();
        for (int i = 0; i < gleise.size(); i++) {
            Gleis gleis = gleise.get(i);
            Gleisabstrahlung rechnung =
                    new Gleisabstrahlung(tafeln, gleis, protokoll(punkt, gleis, "gleise", i, bisher));
            nimm(gleis, rechnung.rechne(auchOhneSchutz, alte.get(gleis.id())));
            alle.put(gleis.id(), rechnung);
            if (gleis.linie() != null && punkt.zeit() == Zeit.TAG) {
                achsen(bisher).add(rechnung.achse());
            }
        }
        return alle;
    }

    private Streckenprotokoll protokoll(Pruefpunkt punkt, Strecke strecke, String liste, int nummer, boolean bisher) {
        return new Streckenprotokoll(
                punkt, strecke, liste + (bisher ? "_vorher[" : "[") + nummer + "]", bisher, null, proben);
    }

    private void nimm(Strecke strecke, Abstrahlung eine) {
        Schluessel schluessel = new Schluessel(
                strecke.id(), eine.protokoll().bisher(), eine.protokoll().zeit());
        abstrahlung.put(schluessel, eine);
        strecken.put(schluessel, strecke);
    }
}
