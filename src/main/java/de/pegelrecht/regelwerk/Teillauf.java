package de.pegelrecht.regelwerk;

import de.pegelrecht.engine.Regelsatz;
import de.pegelrecht.engine.Sitzung;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fakten.Berechnet;
import de.pegelrecht.fakten.Fallentscheidung;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Messabschlag;
import de.pegelrecht.fakten.Pruefauftrag;
import de.pegelrecht.fall.Anlass;
import de.pegelrecht.fall.Ermittlung;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Begleitung;
import de.pegelrecht.schritte.Probelauf;
import de.pegelrecht.schritte.Zeilenbefund;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs one part of a case through the rules: as it stands, or one place of it with a change. */
final class Teillauf implements Probelauf {
    private final Durchgang durchgang;
    private final Regelsatz regelsatz;
    private final Pruefauftrag auftrag;
    private @Nullable List<Messabschlag> messabschlaege;

    Teillauf(Durchgang durchgang, Regelsatz regelsatz, Pruefauftrag auftrag) {
        this.durchgang = durchgang;
        this.regelsatz = regelsatz;
        this.auftrag = auftrag;
    }

    void fuehreAus(Auswertung auswertung, Begleitung begleitung) {
        try (Sitzung sitzung = regelsatz.neueSitzung()) {
            List<Zeilenbefund> zeilen =
                    laufe(durchgang, sitzung, begleitung) ? auswertung.nimmZeilen(sitzung) : List.of();
            auswertung.nimmFallentscheidung(sitzung);
            auswertung
                    .schritte()
                    .nimm(
                            sitzung,
                            zeilen,
                            this,
                            () -> durchgang.stellwerk(sitzung),
                            () -> durchgang.voraussetzungen(sitzung));
        }
    }

    @Override
    public <T> T mit(Gegenstand ort, Abwandlung abwandlung, Function<Sitzung, T> leser) {
        try (Sitzung sitzung = regelsatz.neueSitzung()) {
            if (!laufe(durchgang.abgewandelt(ort, abwandlung), sitzung, new Begleitung(false, anteil -> {}))) {
                throw new RegelnFehlerhaft("Der geänderte Fall wird ohne Prüfung der Pegel entschieden.");
            }
            return leser.apply(sitzung);
        }
    }

    @Override
    public Optional<Double> messabschlag() {
        if (messabschlaege == null) {
            try (Sitzung sitzung = regelsatz.neueSitzung()) {
                sitzung.fuegeEin(new Pruefauftrag(auftrag.stichtag(), Anlass.UEBERWACHUNG, Ermittlung.MESSUNG));
                sitzung.feuere();
                messabschlaege = sitzung.massstaebe(Messabschlag.class);
            }
        }
        return messabschlaege.stream().map(Messabschlag::abschlag).findFirst();
    }

    /** False if the case is decided before any level is computed. */
    private boolean laufe(Durchgang einer, Sitzung sitzung, Begleitung begleitung) {
        sitzung.fuegeEin(auftrag);
        einer.beschreibe(sitzung);
        sitzung.feuere();
        if (!sitzung.alle(Fallentscheidung.class).isEmpty()) {
            return false;
        }
        einer.berechne(sitzung, begleitung);
        sitzung.fuegeEin(new Berechnet());
        sitzung.feuere();
        return true;
    }
}
