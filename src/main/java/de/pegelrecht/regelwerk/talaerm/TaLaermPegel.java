package de.pegelrecht.regelwerk.talaerm;

import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Kopf;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.fall.Prognose;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.regelwerk.anlage.Anlagenrechnung;
import de.pegelrecht.regelwerk.anlage.Mittelpegel;
import de.pegelrecht.regelwerk.anlage.Ortsrechnung;
import de.pegelrecht.regelwerk.pruefung.entwurf.Voraussetzung;
import de.pegelrecht.regelwerk.pruefung.minderung.Massnahme;
import de.pegelrecht.regelwerk.pruefung.minderung.Massnahmenkatalog;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rating levels of the TA Lärm at some places, for a regulation that judges them by limits of its own. */
public final class TaLaermPegel {
    /** The clauses that say how a level comes about, without those that judge it. */
    public static final List<String> REGELN = List.of("talaerm/anhang-a-*", "talaerm/nr-6-4-*", "talaerm/nr-6-5-*");

    private final TaLaermFallteil teil;

    private TaLaermPegel(TaLaermFallteil teil) {
        this.teil = teil;
    }

    /** A case of sources and a site alone. */
    public static TaLaermFall fall(
            Kopf kopf,
            List<TaLaermOrt> orte,
            List<TaLaermQuelle> quellen,
            @Nullable Prognose prognose,
            Oertlichkeit oertlichkeit) {
        return new TaLaermFall(kopf, null, null, orte, quellen, List.of(), null, prognose, oertlichkeit, null, null);
    }

    /** One for each run of places, as {@link Fallteil#fuerOrte} divides them. */
    public static List<TaLaermPegel> fuer(TaLaermFall fall) {
        return TaLaermFallteil.fuer(fall).stream()
                .map(teil -> new TaLaermPegel((TaLaermFallteil) teil))
                .toList();
    }

    public TaLaermPegel abgewandelt(List<Gegenstand> orte, Abwandlung abwandlung) {
        return new TaLaermPegel((TaLaermFallteil) teil.abgewandelt(orte, abwandlung));
    }

    public List<Schallquelle> schallquellen() {
        return teil.teil().schallquellen();
    }

    /** The facts of the places, the sources and the site. */
    public FactList beschreibe() {
        return teil.beschreibe();
    }

    /** The levels wherever something is heard. A change to all sources together is not yet in them. */
    public Map<Stelle, Mittelpegel> berechne(FactSnapshot massstaebe, FactList fakten, Rechenprotokoll protokoll) {
        Anlagenrechnung anlage = Anlagenrechnung.von(teil.teil(), massstaebe, fakten, protokoll);
        TaLaermRechnung rechnung = new TaLaermRechnung(teil.fall(), anlage, List.of());
        Map<Stelle, Mittelpegel> alle = new HashMap<>();
        anlage.rechne(
                Map.of(),
                rechnung,
                (ort, pfade) -> {
                    Ortsrechnung hier = rechnung.ortsrechnung(ort, pfade);
                    TaLaerm.ZEITEN.forEach(zeit -> hier.nurMittel(rechnung.raster(ort), zeit)
                            .ifPresent(pegel -> alle.put(pegel.reihe().stelle(), pegel)));
                },
                (ort, verkehr) -> {});
        return alle;
    }

    /** The changes to the sources, for whichever row holds their rating level. */
    public Massnahmenkatalog massnahmen(FactSnapshot massstaebe) {
        Massnahmenkatalog katalog = teil.massnahmen(massstaebe);
        return new Massnahmenkatalog() {
            @Override
            public List<Massnahme> massnahmen(Pruefpunkt punkt, String quelle) {
                return katalog.massnahmen(punkt.stelle().beurteilungspegel(), quelle);
            }
        };
    }

    public List<Voraussetzung> voraussetzungen(FactSnapshot massstaebe) {
        return teil.voraussetzungen(massstaebe);
    }
}
