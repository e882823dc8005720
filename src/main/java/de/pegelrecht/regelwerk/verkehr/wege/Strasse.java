package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Linie;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.format.Embedded;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.Unit;
import de.pegelrecht.regelwerk.verkehr.wege.TagUndNacht.Verkehrsanteil;
import de.pegelrecht.regelwerk.verkehr.wege.TagUndNacht.Verkehrsmenge;
import de.pegelrecht.verkehrsweg.fakten.Strassenangaben;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A road with its traffic in both directions.
 *
 * @param m vehicles an hour; goes before {@code dtv}
 * @param p per cent of lorries over 2.8 t
 * @param p1 per cent of lorries over 3.5 t without a trailer, and buses; {@code p2} of those with one
 * @param lwStrich the sound power per metre of each lane, in place of the traffic
 * @param steigung in the direction of the traffic on the first lane
 * @param belagskorrektur a proven correction in place of the table's
 */
public record Strasse(
        String id,
        List<Linie> fahrstreifen,
        Pegeltabelle lwStrich,
        @Embedded Querschnitt querschnitt,
        @Nullable String gattung,

        @Nullable @InRange(min = 0, max = 500_000, unit = Unit.NONE)
        Double dtv,

        @Nullable Verkehrsmenge m,
        @Nullable Verkehrsanteil p,
        @Nullable Verkehrsanteil p1,
        @Nullable Verkehrsanteil p2,
        @Nullable Verkehrsanteil pKrad,
        boolean einbahn,

        @Embedded Strassentempo tempo,
        @Nullable String belag,
        @Nullable @InRange(min = -10, max = 10) Double belagskorrektur,

        @Nullable @InRange(min = -35, max = 35, unit = Unit.PER_CENT)
        Double steigung,

        @Embedded Strassenumfeld umfeld)
        implements Strecke, SelfChecking {

    /** It has coordinates, and nothing in the case holds its gradient. */
    public boolean steigungAus(Oertlichkeit oertlichkeit) {
        return oertlichkeit.gelaende() != null && !fahrstreifen.isEmpty() && steigung == null && lwStrich.leer();
    }

    /** The same with these speeds and the surface of another road. */
    public Strasse mit(Strassentempo anderes, Strasse belagWie) {
        return new Strasse(
                id,
                fahrstreifen,
                lwStrich,
                querschnitt,
                gattung,
                dtv,
                m,
                p,
                p1,
                p2,
                pKrad,
                einbahn,
                anderes,
                belagWie.belag,
                belagWie.belagskorrektur,
                steigung,
                umfeld);
    }

    Strassenangaben fakt(int nummer, Oertlichkeit oertlichkeit) {
        return new Strassenangaben(
                nummer,
                id,
                !querschnitt.abstand().leer(),
                steigung != null || !lwStrich.leer() || steigungAus(oertlichkeit),
                umfeld.knotenAngegeben(),
                belagskorrektur != null);
    }

    private void pruefeVerkehr(Objections objections) {
        if (!lwStrich.leer()
                && Stream.of(dtv, m, p, p1, p2, pKrad, belag, belagskorrektur, steigung)
                        .anyMatch(Objects::nonNull)) {
            objections.add(
                    "lw_strich",
                    "„lw_strich“ enthält schon Verkehr, Belag und Steigung. Streichen Sie es oder diese Angaben.");
        }
        if (lwStrich.leer() && fahrstreifen.size() > 2) {
            objections.add(
                    "fahrstreifen",
                    "Der Verkehr verteilt sich auf eine Linie je Richtung. Nennen Sie höchstens zwei, und legen Sie weitere Abschnitte als eigene Straßen an.");
        }
        if (Verkehrswege.ZEITEN.stream().anyMatch(zeit -> anteile(zeit) > 100 + 1e-9)) {
            objections.add("p2", "Die Anteile ergeben zusammen mehr als 100 %. Prüfen Sie „p1“, „p2“ und „p_krad“.");
        }
    }

    private double anteile(Zeit zeit) {
        return Stream.of(p1, p2, pKrad)
                .mapToDouble(anteil -> TagUndNacht.fuer(anteil, zeit).orElse(0.0))
                .sum();
    }

    private void pruefeLage(Objections objections) {
        if (!fahrstreifen.isEmpty()
                && !(querschnitt.abstand().leer()
                        && querschnitt.ortshoehe().leer()
                        && querschnitt.pegelaenderung().leer()
                        && umfeld.ampelabstand().leer())) {
            objections.add(
                    "fahrstreifen",
                    "Mit Koordinaten entfallen „abstand“, „ortshoehe“, „pegelaenderung“ und „ampelabstand“. Nennen Sie stattdessen die „lage“ der Orte, die „hindernisse“ und die „ampeln“.");
        }
        if (!querschnitt.abstand().leer()
                && !(umfeld.ampeln().isEmpty() && umfeld.kreisverkehre().isEmpty())) {
            objections.add(
                    "abstand",
                    "Zur Lage von Knotenpunkten gehört die der „fahrstreifen“. Nennen Sie sie statt „abstand“.");
        }
    }

    @Override
    public void check(Objections objections) {
        pruefeVerkehr(objections);
        pruefeLage(objections);
        if (querschnitt.abstand().alle().anyMatch(abstaende -> abstaende.size() > 2)) {
            objections.add(
                    "abstand",
                    "Gerechnet wird mit den beiden äußeren Fahrstreifen. Nennen Sie höchstens zwei Abstände.");
        }
        if (belag != null && belagskorrektur != null) {
            objections.add("belagskorrektur", "Die Korrektur folgt schon aus „belag“. Streichen Sie eine der Angaben.");
        }
    }
}
