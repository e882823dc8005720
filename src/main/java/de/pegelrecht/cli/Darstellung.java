package de.pegelrecht.cli;

import de.pegelrecht.Regelwerke;
import de.pegelrecht.bericht.Json;
import de.pegelrecht.bericht.Textbericht;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Fehler;
import java.nio.charset.Charset;
import java.util.List;

/** How results are written: the format, and what stands before, between and after them. */
record Darstellung(Format format, boolean ausfuehrlich, boolean farbe, Charset zeichensatz, boolean mehrere) {
    byte[] ergebnis(Ergebnis ergebnis) {
        return format == Format.TEXT
                ? kodiere(Textbericht.von(
                        ergebnis,
                        Regelwerke.namens(ergebnis.regelwerk()).namen().get(1),
                        ausfuehrlich,
                        farbe))
                : json(ergebnis);
    }

    /** In text, errors go to standard error alone. */
    byte[] fehlschlag(String datei, List<Fehler> fehler) {
        return format == Format.TEXT ? new byte[0] : json(new Json.Fehlschlag(datei, fehler));
    }

    byte[] anfang() {
        return kodiere(format == Format.JSON && mehrere ? "[\n" : "");
    }

    byte[] dazwischen() {
        return kodiere(
                switch (format) {
                    case TEXT -> "\n" + "=".repeat(100) + "\n\n";
                    case JSON -> ",\n";
                    case JSONL -> "\n";
                });
    }

    byte[] ende() {
        return kodiere(format == Format.TEXT ? "" : format == Format.JSON && mehrere ? "\n]\n" : "\n");
    }

    private byte[] json(Record inhalt) {
        return kodiere(format == Format.JSON ? Json.eingerueckt(inhalt) : Json.einzeilig(inhalt));
    }

    private byte[] kodiere(String text) {
        return Konsole.kodiere(text, zeichensatz);
    }
}
