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
import de.pegelrecht.schritte.Schritte;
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

    /** A part whose rules have run. Its session is open until it is read or dropped. */
    final class Gerechnet {
        private final Sitzung sitzung;
        private final Begleitung begleitung;
        private final boolean mitZeilen;

        private Gerechnet(Sitzung sitzung, Begleitung begleitung) {
            this.sitzung = sitzung;
            this.begleitung = begleitung;
            mitZeilen = laufe(durchgang, sitzung, begleitung);
        }

        Begleitung begleitung() {
            return begleitung;
        }

        void lies(Auswertung auswertung) {
            try (sitzung) {
                List<Zeilenbefund> zeilen = mitZeilen ? auswertung.nimmZeilen(sitzung) : List.of();
                auswertung.nimmFallentscheidung(sitzung);
                Schritte schritte = auswertung.schritte();
                schritte.nimm(sitzung, zeilen, Teillauf.this, () -> durchgang.stellwerk(sitzung));
                schritte.nimmWortlaute(
                        sitzung,
                        zeilen,
                        auswertung.hatFragen(),
                        Teillauf.this,
                        () -> durchgang.voraussetzungen(sitzung));
            }
        }

        void verwirf() {
            sitzung.close();
        }
    }

    Gerechnet rechne(Begleitung begleitung) {
        Sitzung sitzung = regelsatz.neueSitzung();
        try {
            return new Gerechnet(sitzung, begleitung);
        } catch (RuntimeException | Error e) {
            sitzung.close();
            throw e;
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
