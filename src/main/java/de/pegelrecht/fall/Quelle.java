package de.pegelrecht.fall;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Punkt;
import de.pegelrecht.akustik.Wochenplan;
import de.pegelrecht.fall.form.Bereich;
import de.pegelrecht.fall.form.Einheit;
import de.pegelrecht.fall.form.Stimmig;
import de.pegelrecht.text.Deutsch;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A source of an installation or a sports facility: its level at each Immissionsort, or its sound power. */
public record Quelle(
        String id,
        JeOrt<Pegelangabe> laeq,
        JeOrt<Pegelangabe> lafmax,
        JeOrt<Pegelangabe> lafteq,
        @Nullable @Bereich(von = 0, bis = 200) Pegelangabe lwa,
        @Nullable @Bereich(von = 0, bis = 200) Pegelangabe lwaMax,
        @Nullable Bauteil bauteil,
        @Nullable @Bereich(von = 0, bis = 12) Double k0,
        @Bereich(von = -40, bis = 40) JeOrt<Double> di,
        @Nullable Punkt lage,

        @Bereich(von = Quelle.KLEINSTER_ABSTAND, bis = 1e5, einheit = Einheit.METER)
        JeOrt<Double> abstand,

        @Nullable @Bereich(von = 0, bis = 30) Double ki,
        @Nullable @Bereich(von = 0, bis = 30) Double kt,
        @Bereich(von = 0, bis = 10) JeOrt<Double> cmet,
        @Nullable String gleichzeitig,
        boolean selten,
        List<Betriebszeit> betrieb)
        implements Stimmig {
    static final double KLEINSTER_ABSTAND = 0.1;
    private static final double GROESSTER_ABSTAND = 1e5;

    /** Without stated times the source is taken to run without a break, which is the loudest case. */
    public Wochenplan plan() {
        return Betriebszeit.plan(betrieb.isEmpty() ? List.of(Betriebszeit.IMMER) : betrieb);
    }

    /** The mean sound power, stated or radiated by the building part. */
    public Optional<Pegelangabe> schallleistung() {
        return Optional.ofNullable(bauteil != null ? new Pegelangabe(bauteil.schallleistung()) : lwa);
    }

    /** The same source, described by these levels at the Immissionsorte alone. */
    public Quelle mitPegeln(JeOrt<Pegelangabe> mittel, JeOrt<Pegelangabe> spitze, JeOrt<Pegelangabe> takt) {
        return new Quelle(
                id,
                mittel,
                spitze,
                takt,
                null,
                null,
                null,
                k0,
                di,
                lage,
                abstand,
                ki,
                kt,
                cmet,
                gleichzeitig,
                selten,
                betrieb);
    }

    public boolean hatSchallleistung() {
        return lwa != null || bauteil != null;
    }

    /** A stated distance goes before the coordinates. */
    public Optional<Double> abstandZu(Immissionsort ort) {
        return abstand.fuer(ort.id())
                .or(() ->
                        lage == null || ort.lage() == null ? Optional.empty() : Optional.of(lage.abstand(ort.lage())));
    }

    @Override
    public void pruefe(Einwaende einwaende) {
        if (lwa != null && bauteil != null) {
            einwaende.melde("bauteil", "„lwa“ und „bauteil“ geben beide die Schallleistung an. Streichen Sie eines.");
        }
        if (hatSchallleistung() && !laeq.leer()) {
            einwaende.melde(
                    "laeq",
                    "Die Quelle hat einen Pegel am Immissionsort („laeq“) und eine Schallleistung. Streichen Sie"
                            + " eines von beiden oder legen Sie zwei Quellen an.");
        }
        if (!lafteq.leer() && hatSchallleistung()) {
            einwaende.melde("lafteq", "„lafteq“ wirkt nur zusammen mit „laeq“. Streichen Sie es.");
        }
        if (lwa != null && lwaMax != null && !lwaMax.keine() && lwaMax.wert() < lwa.wert()) {
            einwaende.melde("lwa_max", "„lwa_max“ kann nicht unter „lwa“ liegen. Sind die Werte vertauscht?");
        }
    }

    /** Checks what only shows at an Immissionsort. */
    public void pruefeAn(Immissionsort ort, Einwaende einwaende) {
        double mittel = laeq.fuer(ort.id()).map(Pegelangabe::wert).orElse(Dezibel.STILLE);
        double takt = lafteq.fuer(ort.id()).map(Pegelangabe::wert).orElse(Dezibel.STILLE);
        pruefeNichtUnter("lafmax", lafmax, Math.max(mittel, takt), ort.id(), einwaende);
        pruefeNichtUnter("lafteq", lafteq, mittel, ort.id(), einwaende);
        abstandZu(ort)
                .filter(meter -> meter < KLEINSTER_ABSTAND || meter > GROESSTER_ABSTAND)
                .ifPresent(meter -> einwaende.melde(
                        this,
                        "lage",
                        "Die Quelle liegt " + Deutsch.zahl(meter) + " m vom Immissionsort " + Deutsch.zitat(ort.id())
                                + " entfernt. Prüfen Sie die Koordinaten: Beide brauchen dasselbe System, in Metern."));
    }

    private void pruefeNichtUnter(
            String schluessel, JeOrt<Pegelangabe> pegel, double mittel, String ort, Einwaende einwaende) {
        if (pegel.fuer(ort)
                .filter(wert -> !wert.keine() && wert.wert() < mittel)
                .isPresent()) {
            einwaende.melde(
                    this,
                    schluessel,
                    Deutsch.zitat(schluessel) + " kann am Immissionsort " + Deutsch.zitat(ort)
                            + " nicht unter dem Mittelwert von " + Deutsch.zahl(mittel)
                            + " dB liegen. Sind die Werte vertauscht?");
        }
    }
}
