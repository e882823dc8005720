package de.pegelrecht.bericht;

import de.pegelrecht.bericht.Ergebnistabelle.Entwuerfe;
import de.pegelrecht.bericht.Ergebnistabelle.Feld;
import de.pegelrecht.bericht.Ergebnistabelle.Spalte;
import de.pegelrecht.ergebnis.Textentwurf;
import de.pegelrecht.text.German;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;

/** Streams the table of results into a workbook, and adds the drafts on a sheet of their own, a row per point. */
public final class Ergebnismappe {
    private static final String ENTWUERFE = "Entwürfe";
    private static final List<Spalte> ENTWURFSSPALTEN = List.of(
            new Spalte("Datei", 28),
            new Spalte("Aktenzeichen", 15),
            new Spalte("Entwurf", 46),
            new Spalte("Nr.", 7),
            new Spalte("Text", 110));

    private final Workbook mappe;
    private final Mappenblatt pruefungen;
    /** Only one sheet can be streamed at a time. */
    private final List<Entwuerfe> entwuerfe = new ArrayList<>();

    public Ergebnismappe(OutputStream ziel) {
        mappe = new Workbook(ziel, "Pegelrecht", null);
        pruefungen = new Mappenblatt(mappe, "Prüfungen", Ergebnistabelle.SPALTEN);
    }

    public void nimm(List<List<Feld>> zeilen) throws IOException {
        for (List<Feld> zeile : zeilen) {
            List<Feld> felder = new ArrayList<>();
            for (Feld feld : zeile) {
                felder.add(feld instanceof Entwuerfe einige ? verweis(einige) : feld);
            }
            pruefungen.schreibe(felder);
        }
    }

    public void schliesse() throws IOException {
        pruefungen.schliesse();
        if (!entwuerfe.isEmpty()) {
            Mappenblatt blatt = new Mappenblatt(mappe, ENTWUERFE, ENTWURFSSPALTEN);
            for (Entwuerfe fall : entwuerfe) {
                for (Textentwurf entwurf : fall.alle()) {
                    schreibe(blatt, fall, entwurf);
                }
            }
            blatt.schliesse();
        }
        mappe.finish();
    }

    private Feld verweis(Entwuerfe einige) {
        entwuerfe.add(einige);
        return Ergebnistabelle.text(einige.alle().stream()
                .map(Textentwurf::titel)
                .collect(Collectors.joining("\n", "", "\nSiehe das Blatt " + German.quote(ENTWUERFE) + ".")));
    }

    private static void schreibe(Mappenblatt blatt, Entwuerfe fall, Textentwurf entwurf) throws IOException {
        for (int nummer = 0; nummer <= entwurf.punkte().size(); nummer++) {
            blatt.schreibe(List.of(
                    fall.datei(),
                    fall.aktenzeichen(),
                    Ergebnistabelle.text(entwurf.titel()),
                    Ergebnistabelle.zahl(nummer == 0 ? null : BigDecimal.valueOf(nummer)),
                    Ergebnistabelle.text(
                            nummer == 0
                                    ? entwurf.einleitung()
                                    : entwurf.punkte().get(nummer - 1))));
        }
    }
}
