package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.Gebiet;
import de.pegelrecht.fall.Kopf;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.Prognose;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.format.Embedded;
import de.pegelrecht.fall.format.NotEmpty;
import de.pegelrecht.fall.format.RefusedKey;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.UniqueBy;
import de.pegelrecht.regelwerk.kontingent.fakten.Ausschluss;
import de.pegelrecht.regelwerk.talaerm.TaLaermFall;
import de.pegelrecht.regelwerk.talaerm.TaLaermOrt;
import de.pegelrecht.regelwerk.talaerm.TaLaermPegel;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A case under DIN 45691: a plan, or with {@code vorhaben} a project in it.
 *
 * @param baugebiet the kind of area that the plan lays down
 * @param unbeschraenkterTeil the area has a further part without any quota
 * @param kontingentiert the only time for which the plan has quotas; null for both
 */
@RefusedKey(
        key = "ersatzmessungen",
        message =
                "Ersatzmessungen wertet das Programm nur nach der TA Lärm aus. Prüfen Sie die Anlage dort, und übernehmen Sie den Pegel ohne Messabschlag hier als „beurteilungspegel“ an den Immissionsort; oder streichen Sie „ersatzmessungen“.")
public record KontingentFall(
        @Embedded Kopf kopf,
        @NotEmpty @UniqueBy List<Teilflaeche> teilflaechen,
        @NotEmpty @UniqueBy List<Kontingentort> immissionsorte,
        @Nullable Sektoren sektoren,
        @Nullable Vorhabensflaechen vorhaben,
        List<Ausschluss> ausgeschlossen,
        @Nullable Gebiet baugebiet,
        boolean unbeschraenkterTeil,
        @Nullable Zeit kontingentiert,
        @UniqueBy List<Vorhabensquelle> quellen,
        @Nullable Prognose prognose,
        @Embedded Oertlichkeit oertlichkeit)
        implements Fall, SelfChecking {
    @Override
    public void check(Objections objections) {
        new Lageeinwaende(this, objections).pruefe();
        pruefeQuellen(objections);
        if (kontingentiert != null && !Kontingent.ZEITEN.contains(kontingentiert)) {
            objections.add("kontingentiert", "Diese Zeit gibt es hier nicht. Möglich sind: tag, nacht.");
        } else if (kontingentiert != null) {
            teilflaechen.forEach(
                    eine -> eine.tabellen().forEach((name, tabellen) -> pruefeZeit(eine, name, tabellen, objections)));
            alleSektoren()
                    .forEach(einer ->
                            pruefeZeit(einer, "zusatzkontingent", List.of(einer.zusatzkontingent()), objections));
            immissionsorte.forEach(
                    ort -> pruefeZeit(ort, "zusatzkontingent", List.of(ort.zusatzkontingent()), objections));
        }
    }

    private void pruefeQuellen(Objections objections) {
        if (quellen.isEmpty()) {
            if (objections.wasRead("quellen")) {
                pruefeOhneQuellen(objections);
            }
            return;
        }
        if (vorhaben == null && objections.wasRead("vorhaben")) {
            objections.add(
                    "quellen",
                    "Quellen gehören zu einem Vorhaben. Nennen Sie seine Flächen unter „vorhaben“, oder streichen Sie die Quellen, um nur den Plan zu prüfen.");
        }
        immissionsorte.stream()
                .filter(ort -> !ort.beurteilungspegelJeTeilflaeche().isEmpty())
                .forEach(
                        ort -> objections.add(
                                ort,
                                Kontingentort.JE_TEILFLAECHE,
                                "Die Pegel je Teilfläche folgen aus den Quellen. Streichen Sie die Angabe; zum Vergleich können Sie den „beurteilungspegel“ des ganzen Vorhabens nennen."));
        anlage().check(objections);
    }

    private void pruefeOhneQuellen(Objections objections) {
        String meldung =
                "Die Angabe wirkt nur, wenn das Programm den Pegel eines Vorhabens aus „quellen“ berechnet; Kontingente hängen allein vom Abstand ab. Ergänzen Sie die Quellen, oder streichen Sie die Angabe.";
        if (prognose != null) {
            objections.add("prognose", meldung);
        }
        if (oertlichkeit.gelaende() != null) {
            objections.add("gelaende", meldung);
        }
        if (!oertlichkeit.hindernisse().isEmpty()) {
            objections.add("hindernisse", meldung);
        }
        immissionsorte.stream()
                .filter(Kontingentort::ohneRuhezeitenzuschlag)
                .forEach(ort -> objections.add(ort, "ohne_ruhezeitenzuschlag", meldung));
    }

    /** The project's sources and site as the TA Lärm sees them. */
    TaLaermFall anlage() {
        return TaLaermPegel.fall(
                kopf,
                immissionsorte.stream()
                        .map(ort -> TaLaermOrt.nur(
                                Anlagenort.mitPegel(ort.immissionsort(), ort.beurteilungspegel()),
                                ort.ohneRuhezeitenzuschlag()))
                        .toList(),
                quellen.stream().map(Vorhabensquelle::angaben).toList(),
                prognose,
                oertlichkeit);
    }

    @Override
    public List<Quelle> quellenangaben() {
        return quellen.stream().map(Vorhabensquelle::quelle).toList();
    }

    @Override
    public List<String> weitereRegeln() {
        return quellen.isEmpty() ? List.of() : TaLaermPegel.REGELN;
    }

    private void pruefeZeit(Record teil, String schluessel, List<Pegeltabelle> tabellen, Objections objections) {
        for (Zeit zeit : Kontingent.ZEITEN) {
            if (!beschraenkt(zeit)
                    && tabellen.stream().anyMatch(eine -> eine.fuer(zeit).isPresent())) {
                objections.add(
                        teil,
                        schluessel,
                        "Laut „kontingentiert“ setzt der Plan " + zeit.text()
                                + " nichts fest, hier steht aber ein Wert dafür; auch „keine“ wäre einer. Streichen Sie ihn oder „kontingentiert“.");
            }
        }
    }

    /** The plan has quotas for this time. */
    boolean beschraenkt(Zeit zeit) {
        return kontingentiert == null || kontingentiert == zeit;
    }

    /** The Teilfläche in which a place lies. */
    Optional<Teilflaeche> um(Kontingentort ort) {
        return teilflaechen.stream().filter(eine -> ort.liegtIn(eine.polygon())).findFirst();
    }

    @Override
    public void skizziere(Lageskizze skizze) {
        anlage().skizziere(skizze);
        teilflaechen.forEach(flaeche -> skizze.nimm(Lageskizze.Art.TEILFLAECHE, flaeche.id(), flaeche.polygon()));
        if (sektoren != null) {
            sektoren.liste()
                    .forEach(sektor -> skizze.nimm(new Lageskizze.Richtungen(
                            sektor.id(), sektoren.bezugspunkt(), sektor.von(), sektor.bis())));
        }
        if (vorhaben != null) {
            for (Vorhabensflaechen.Grundstueck teil : vorhaben.flaechen()) {
                if (teil.umriss() != null) {
                    skizze.nimm(Lageskizze.Art.VORHABEN, "", teil.umriss().polygon());
                }
                teilflaechen.stream()
                        .filter(flaeche -> flaeche.id().equals(teil.teilflaeche()))
                        .forEach(flaeche -> skizze.nimm(Lageskizze.Art.VORHABEN, "", flaeche.polygon()));
            }
        }
    }

    List<Sektor> alleSektoren() {
        return sektoren == null ? List.of() : sektoren.liste();
    }

    /** The entries that cover the place; at most one of them applies to any one Teilfläche. */
    List<Sektor> sektorenUeber(Kontingentort ort) {
        return richtung(ort)
                .map(grad -> alleSektoren().stream()
                        .filter(sektor -> sektor.umfasst(grad))
                        .toList())
                .orElse(List.of());
    }

    /** Seen from the sectors' reference point; empty without sectors or a position. */
    Optional<Double> richtung(Kontingentort ort) {
        return Optional.ofNullable(ort.lage())
                .map(lage -> sektoren == null ? null : Grundriss.richtung(sektoren.bezugspunkt(), lage));
    }
}
