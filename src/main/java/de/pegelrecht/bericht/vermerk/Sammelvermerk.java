package de.pegelrecht.bericht.vermerk;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.bericht.vermerk.Setzer.Medium;
import de.pegelrecht.ergebnis.Fehler;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One document with a report for each case, in the order in which they are handed in. For a single thread. */
public final class Sammelvermerk {
    private final boolean pdf;
    private final boolean mehrere;
    private final OutputStream ziel;
    private final List<Dokument> dokumente = new ArrayList<>();
    private int anzahl;

    /** HTML is written as it comes; a PDF only at the end. */
    public Sammelvermerk(boolean pdf, boolean mehrere, OutputStream ziel) {
        this.pdf = pdf;
        this.mehrere = mehrere;
        this.ziel = ziel;
    }

    public void nimm(Akte akte) throws IOException {
        nimm(Gliederung.von(akte));
    }

    public void nimmFehlschlag(String datei, List<Fehler> fehler) throws IOException {
        nimm(Gliederung.fehlschlag(datei, fehler));
    }

    public void schliesse() throws IOException {
        if (pdf) {
            Pdf.schreibe(titel(dokumente.get(0)), dokumente, ziel);
        } else {
            ziel.write(Setzer.ende().getBytes(UTF_8));
        }
    }

    private void nimm(Dokument dokument) throws IOException {
        if (pdf) {
            dokumente.add(dokument);
            return;
        }
        if (anzahl++ == 0) {
            ziel.write(Setzer.anfang(titel(dokument), Medium.SEITE, List.of()).getBytes(UTF_8));
        }
        Setzer.Umgebung umgebung =
                new Setzer.Umgebung(Medium.SEITE, anzahl, fundstelle -> Optional.empty(), new ArrayList<>());
        ziel.write(Setzer.vermerk(dokument, umgebung).getBytes(UTF_8));
    }

    private String titel(Dokument erstes) {
        return mehrere ? "Prüfvermerke" : erstes.name();
    }
}
