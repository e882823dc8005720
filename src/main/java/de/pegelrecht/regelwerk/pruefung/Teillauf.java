package de.pegelrecht.regelwerk.pruefung;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fakten.AngabeBekannt;
import de.pegelrecht.fakten.Berechnet;
import de.pegelrecht.fakten.Entschieden;
import de.pegelrecht.fakten.Fallentscheidung;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Gegenprobe;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.GelaendeBedacht;
import de.pegelrecht.fakten.Gelaendeform;
import de.pegelrecht.fakten.Messabschlag;
import de.pegelrecht.fakten.NeueAngabe;
import de.pegelrecht.fakten.Pruefauftrag;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Unterstellt;
import de.pegelrecht.fakten.ZweideutigeKoordinate;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Anlass;
import de.pegelrecht.fall.Ermittlung;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.regelwerk.Fallteil;
import de.pegelrecht.regelwerk.engine.RuleSet;
import de.pegelrecht.regelwerk.engine.Session;
import de.pegelrecht.regelwerk.pruefung.minderung.Probelauf;
import de.pegelrecht.regelwerk.pruefung.zeile.EntschiedeneZeile;
import de.pegelrecht.regelwerk.pruefung.zeile.Probeergebnis;
import de.pegelrecht.text.German;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs one part of a case through the rules: as it stands, or one place of it with a change. */
final class Teillauf implements Probelauf {
    private final Fallteil fallteil;
    private final RuleSet regelsatz;
    private final Pruefauftrag auftrag;
    private final List<ZweideutigeKoordinate> zweifel;
    private final HoehereAngaben angaben = new HoehereAngaben();
    private @Nullable List<Messabschlag> messabschlaege;

    Teillauf(Fallteil fallteil, RuleSet regelsatz, Pruefauftrag auftrag, List<ZweideutigeKoordinate> zweifel) {
        this.fallteil = fallteil;
        this.regelsatz = regelsatz;
        this.auftrag = auftrag;
        this.zweifel = zweifel;
    }

    /** A part whose rules have run. Its session is open until it is read or dropped. */
    final class Gerechnet {
        private final Session sitzung;
        private final Rechenprotokoll protokoll;
        private final boolean mitZeilen;
        private final List<Gegenprobenbefund> vorbehalte;

        private Gerechnet(Session sitzung, Rechenprotokoll protokoll) {
            this.sitzung = sitzung;
            this.protokoll = protokoll;
            Optional<Gegenproben> proben = laufe(fallteil, new Abwandlung.Keine(), List.of(), sitzung, protokoll);
            mitZeilen = proben.isPresent();
            angaben.merke(sitzung.facts());
            vorbehalte = proben.map(Gegenproben::vorbehalte).orElse(List.of());
        }

        Rechenprotokoll protokoll() {
            return protokoll;
        }

        void lies(Ergebnissammlung sammlung) {
            try (sitzung) {
                List<EntschiedeneZeile> zeilen = mitZeilen ? sammlung.nimmZeilen(sitzung) : List.of();
                sammlung.nimmVorbehalte(vorbehalte, sitzung.facts());
                sammlung.nimmFallentscheidung(sitzung.facts());
                Folgeschritte schritte = sammlung.schritte();
                schritte.nimm(sitzung.facts(), zeilen, Teillauf.this, fallteil);
                schritte.geraetesuche()
                        .ifPresent(suche -> fallteil.geraet().ifPresent(geraet -> {
                            geraet.fakten(zeilen).forEach(sitzung::insert);
                            sitzung.fire();
                            suche.nimm(geraet, zeilen, sitzung.facts(), Teillauf.this);
                        }));
                if (schritte.brauchtWortlaute(zeilen, sammlung.hatFragen())) {
                    sitzung.insert(new Entschieden());
                    sitzung.fire();
                    schritte.nimmWortlaute(sitzung.facts(), zeilen, Teillauf.this, fallteil);
                }
            }
        }

        void verwirf() {
            sitzung.close();
        }
    }

    Gerechnet rechne(Rechenprotokoll protokoll) {
        Session sitzung = regelsatz.newSession();
        try {
            return new Gerechnet(sitzung, protokoll);
        } catch (RuntimeException | Error e) {
            sitzung.close();
            throw e;
        }
    }

    @Override
    public Map<Pruefpunkt, Probeergebnis> mit(Gegenstand ort, Abwandlung abwandlung) {
        return mit(List.of(ort), abwandlung, List.of());
    }

    @Override
    public Versuch versuche(Gegenstand ort, Abwandlung abwandlung, List<Gegenprobe> unterstellt) {
        return versuche(List.of(ort), abwandlung, unterstellt);
    }

    private Map<Pruefpunkt, Probeergebnis> mit(
            List<Gegenstand> orte, Abwandlung abwandlung, List<Gegenprobe> unterstellt) {
        return versuche(orte, abwandlung, unterstellt).zeilen();
    }

    private Versuch versuche(List<Gegenstand> orte, Abwandlung abwandlung, List<Gegenprobe> unterstellt) {
        try (Session sitzung = regelsatz.newSession()) {
            Rechenprotokoll ohne = new Rechenprotokoll();
            if (laufe(fallteil.abgewandelt(orte, abwandlung), abwandlung, unterstellt, sitzung, ohne)
                    .isEmpty()) {
                throw new RegelnFehlerhaft("Der geänderte Fall wird ohne Prüfung der Pegel entschieden.");
            }
            return new Versuch(
                    Probeergebnis.aus(sitzung.facts()), sitzung.facts().all(Gegenprobe.class));
        }
    }

    @Override
    public Optional<Double> messabschlag() {
        if (messabschlaege == null) {
            try (Session sitzung = regelsatz.newSession()) {
                sitzung.insert(new Pruefauftrag(
                        auftrag.stichtag(), Anlass.UEBERWACHUNG, Ermittlung.MESSUNG, auftrag.bundesland()));
                sitzung.fire();
                messabschlaege = sitzung.facts().sorted(Messabschlag.class);
            }
        }
        return messabschlaege.stream().map(Messabschlag::abschlag).findFirst();
    }

    /** Empty if the case is decided before any level is computed. */
    private Optional<Gegenproben> laufe(
            Fallteil einer,
            Abwandlung abwandlung,
            List<Gegenprobe> unterstellt,
            Session sitzung,
            Rechenprotokoll protokoll) {
        sitzung.insert(auftrag);
        unterstellt.forEach(probe -> sitzung.insert(new Unterstellt(probe.fall(), probe.wert())));
        sitzung.insertAll(einer.beschreibe());
        sitzung.fire();
        // Doubts come second, so that they never compete with another decision on the whole case.
        if (!zweifel.isEmpty() && !sitzung.facts().has(Fallentscheidung.class)) {
            zweifel.forEach(sitzung::insert);
            sitzung.fire();
        }
        if (sitzung.facts().has(Fallentscheidung.class)) {
            return Optional.empty();
        }
        if (sitzung.facts().has(Gelaendeform.class) && !sitzung.facts().has(GelaendeBedacht.class)) {
            throw new RegelnFehlerhaft(
                    "Der Fall nennt ein Gelände, das diese Regeln noch nicht kennen. Exportieren Sie die Regeln neu, und übertragen Sie Ihre Änderungen.");
        }
        pruefeNeueAngaben(sitzung.facts());
        sitzung.insertAll(einer.berechne(sitzung.facts(), protokoll));
        if (unterstellt.stream().anyMatch(probe -> probe.fall() == Gegenfall.HOEHERE_ANGABE)) {
            // The excess over all sources says nothing about a part of them.
            angaben.setzeEin(
                    sitzung,
                    !(abwandlung instanceof Abwandlung.Keine)
                            && unterstellt.stream().noneMatch(probe -> probe.folge() == Gegenprobe.Folge.VERGLEICH));
        }
        sitzung.insert(new Berechnet());
        sitzung.fire();
        Gegenproben proben = new Gegenproben(
                sitzung,
                (orte, weitere) -> mit(
                        orte,
                        abwandlung,
                        Stream.concat(unterstellt.stream(), weitere.stream()).toList()));
        // Within a deciding Gegenprobe only those before it run, so each combination is tried once.
        proben.entscheide(fall ->
                unterstellt.stream().allMatch(probe -> probe.nurVorbehalt() || fall.compareTo(probe.fall()) < 0));
        return Optional.of(proben);
    }

    private static void pruefeNeueAngaben(FactSnapshot stand) {
        List<String> unbekannte = stand.all(NeueAngabe.class).stream()
                .map(NeueAngabe::schluessel)
                .filter(schluessel -> !stand.all(AngabeBekannt.class).contains(new AngabeBekannt(schluessel)))
                .distinct()
                .sorted()
                .map(German::quote)
                .toList();
        if (!unbekannte.isEmpty()) {
            throw new RegelnFehlerhaft(
                    "Der Fall nennt " + German.list(unbekannte)
                            + ", was diese Regeln noch nicht kennen. Exportieren Sie die Regeln neu, und übertragen Sie Ihre Änderungen.");
        }
    }
}
