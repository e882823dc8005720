package de.pegelrecht.regelwerk.pruefung;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FehlendeAngabe;
import de.pegelrecht.ergebnis.Katalogquelle;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Vermerk;
import de.pegelrecht.ergebnis.Vorbehalt;
import de.pegelrecht.fakten.Fallentscheidung;
import de.pegelrecht.fakten.Frage;
import de.pegelrecht.fakten.Mitteilung;
import de.pegelrecht.fakten.Rechtsstand;
import de.pegelrecht.fakten.Regel;
import de.pegelrecht.fakten.Satz;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.Kopf;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.regelwerk.engine.RuleSet;
import de.pegelrecht.regelwerk.engine.Session;
import de.pegelrecht.regelwerk.pruefung.zeile.EntschiedeneZeile;
import de.pegelrecht.regelwerk.pruefung.zeile.Spielraum;
import de.pegelrecht.regelwerk.pruefung.zeile.Zeilenfakten;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers what the sessions of one case decided into its result. */
final class Ergebnissammlung {
    private final Folgeschritte schritte;
    private final Plausibilitaet plausibilitaet;
    private final Vermerke vermerke = new Vermerke();
    private final Vorbehalte vorbehalte = new Vorbehalte();
    private @Nullable Fallentscheidung fallentscheidung;
    private @Nullable LocalDate rechtsstand;
    private List<Katalogquelle> katalog = List.of();
    private List<Vorbehalt> katalogproben = List.of();
    private List<Vorbehalt> katalogvorbehalt = List.of();
    private List<Vermerk> kataloghinweis = List.of();

    Ergebnissammlung(Folgeschritte schritte, Plausibilitaet plausibilitaet) {
        this.schritte = schritte;
        this.plausibilitaet = plausibilitaet;
    }

    Folgeschritte schritte() {
        return schritte;
    }

    boolean hatFragen() {
        return vermerke.hatFragen();
    }

    List<EntschiedeneZeile> nimmZeilen(Session sitzung) {
        FactSnapshot stand = sitzung.facts();
        stand.all(Mitteilung.class).forEach(vermerke::nimm);
        stand.all(Frage.class).forEach(vermerke::nimm);
        double schritt = Spielraum.schritt(stand);
        List<EntschiedeneZeile> befunde = new ArrayList<>();
        Zeilenfakten.aus(stand)
                .forEach(zeile -> new Zeilenleser(zeile, sitzung)
                        .befund(vermerke, schritt)
                        .ifPresent(befunde::add));
        return befunde;
    }

    void nimmVorbehalte(List<Gegenprobenbefund> befunde, FactSnapshot stand) {
        vorbehalte.nimm(befunde, stand);
        plausibilitaet.nimm(stand);
    }

    void nimmFallentscheidung(FactSnapshot stand) {
        List<Fallentscheidung> alle = stand.all(Fallentscheidung.class);
        if (alle.size() > 1) {
            throw new RegelnFehlerhaft("Über den ganzen Fall entscheiden mehrere Regeln: "
                    + Regel.liste(alle.stream().map(eine -> eine.satz().regel()))
                    + ". Fassen Sie ihre Bedingungen so, dass sie einander ausschließen.");
        }
        if (!alle.isEmpty()) {
            fallentscheidung = alle.get(0);
            Regel regel = fallentscheidung.satz().regel();
            stand.all(Mitteilung.class).stream()
                    .filter(eine -> eine.satz().regel().equals(regel))
                    .forEach(vermerke::nimm);
            stand.all(Frage.class).forEach(vermerke::nimm);
        }
        rechtsstand = stand.all(Rechtsstand.class).stream()
                .map(Rechtsstand::tag)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    /** Unchecked entries are named once: beside the verdict if a row passes, else as a remark. */
    void nimmKatalog(Fall fall, RuleRepository regeln) {
        if (schritte.pruefungen().isEmpty()) {
            return;
        }
        katalog = Kataloglauf.quellen(fall);
        boolean bestanden = schritte.pruefungen().stream()
                .anyMatch(zeile -> zeile.ergebnis() == Urteil.ERFUELLT || zeile.ergebnis() == Urteil.BEDINGT_ERFUELLT);
        Kataloglauf.ungeprueft(fall, regeln, bestanden).ifPresent(satz -> {
            if (bestanden) {
                katalogvorbehalt = List.of(satz);
            } else {
                kataloghinweis = List.of(new Vermerk(satz.fundstelle(), satz.text(), satz.betrifft()));
            }
        });
    }

    void nimmKatalogproben(Katalogproben proben) {
        katalogproben = proben.vorbehalte(schritte.pruefungen());
    }

    Ergebnis ergebnis(
            CaseFile datei,
            String regelwerk,
            Kopf kopf,
            LocalDate stichtag,
            RuleSet regeln,
            Rechenprotokoll protokoll) {
        List<Pruefung> pruefungen = schritte.pruefungen();
        Urteil urteil;
        Satz satz = null;
        if (!pruefungen.isEmpty()) {
            urteil = Collections.min(pruefungen.stream().map(Pruefung::ergebnis).toList());
        } else if (fallentscheidung != null) {
            urteil = fallentscheidung.urteil();
            satz = fallentscheidung.satz();
            fallentscheidung.fragen().forEach(vermerke::nimm);
            vermerke.nimm(new Mitteilung(Mitteilung.Art.HINWEIS, null, satz));
        } else {
            throw new RegelnFehlerhaft("Keine Regel entscheidet den Fall.");
        }
        List<Vermerk> auflagen = vermerke.alle(Mitteilung.Art.AUFLAGE);
        List<FehlendeAngabe> fragen = vermerke.fragen();
        return new Ergebnis(
                Ergebnis.FORMAT,
                datei.name(),
                regelwerk,
                kopf.titel(),
                kopf.aktenzeichen(),
                stichtag,
                rechtsstand,
                urteil,
                satz == null ? null : satz.regel().fundstelle(),
                satz == null ? null : satz.text(),
                regeln.checksum(),
                regeln.edited(),
                datei.checksum(),
                datei.attachments().isEmpty() ? null : datei.attachments(),
                Stream.of(
                                plausibilitaet.vorbehalte(pruefungen),
                                katalogproben,
                                vorbehalte.alle(),
                                vermerke.vorbehalte(),
                                katalogvorbehalt)
                        .flatMap(List::stream)
                        .toList(),
                pruefungen,
                auflagen,
                fragen,
                vermerke.alle(Mitteilung.Art.ANNAHME),
                Stream.concat(kataloghinweis.stream(), vermerke.alle(Mitteilung.Art.HINWEIS).stream())
                        .toList(),
                schritte.gegenueberstellungen(),
                schritte.entwuerfe(urteil, auflagen, fragen),
                schritte.geraet().orElse(null),
                protokoll.messungen(),
                protokoll.emissionen(),
                katalog.isEmpty() ? null : katalog,
                protokoll.wege());
    }
}
