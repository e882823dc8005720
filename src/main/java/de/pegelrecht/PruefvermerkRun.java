package de.pegelrecht;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.ergebnis.nachweis.Eingabe;
import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.input.listing.CaseListing;
import de.pegelrecht.regelwerk.Kartenauftrag;
import de.pegelrecht.regelwerk.pruefung.Berichtslauf;
import de.pegelrecht.regelwerk.pruefung.Prueflauf;
import de.pegelrecht.report.document.PruefvermerkData;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;

/** Checks a case for a Prüfvermerk, which needs more than the result. Not part of the public API. */
public final class PruefvermerkRun {
    private PruefvermerkRun() {}

    public static PruefvermerkData run(Pegelrecht pegelrecht, Path file) {
        return run(pegelrecht, CaseFile.read(file));
    }

    public static PruefvermerkData run(
            Pegelrecht pegelrecht, String name, byte[] content, Map<String, byte[]> attachments) {
        return run(pegelrecht, CaseFile.read(name, content, attachments));
    }

    /** A case that has no map still gets its report, which says why. */
    public static PruefvermerkData withKarte(Pegelrecht pegelrecht, Path file, Kartenauftrag auftrag) {
        Prueflauf<?> lauf = NoiseMapRun.bind(pegelrecht, CaseFile.read(file));
        PruefvermerkData data = run(pegelrecht, lauf);
        try {
            return data.withKarte(NoiseMapRun.beside(data.ergebnis(), pegelrecht, lauf, auftrag), "");
        } catch (FallUnlesbar e) {
            return data.withKarte(
                    null,
                    e.fehler().stream()
                            .map(Fehler::meldung)
                            .collect(Collectors.joining("\n", "Die Karte fehlt. ", "")));
        }
    }

    private static PruefvermerkData run(Pegelrecht pegelrecht, CaseFile file) {
        return run(pegelrecht, NoiseMapRun.bind(pegelrecht, file));
    }

    private static PruefvermerkData run(Pegelrecht pegelrecht, Prueflauf<?> lauf) {
        Rechenprotokoll protokoll = pegelrecht.protokoll(true);
        Ergebnis ergebnis = pegelrecht.pruefe(lauf, protokoll);
        Fall fall = lauf.fall();
        Eingabe eingaben = CaseListing.of(ergebnis.regelwerk(), fall);
        Lageskizze skizze = new Lageskizze();
        fall.skizziere(skizze);
        skizze.nimmFassadenpunkte(ergebnis.pruefungen());
        return new PruefvermerkData(
                ergebnis,
                eingaben,
                skizze,
                protokoll.nachweise(),
                new Berichtslauf(ergebnis, eingaben, skizze).angaben(pegelrecht.regeln(), fall.kopf()),
                false,
                null,
                "");
    }
}
