package de.pegelrecht.cli;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.report.Json;
import de.pegelrecht.report.spreadsheet.ErgebnisCsv;
import de.pegelrecht.report.spreadsheet.ErgebnisTable;
import de.pegelrecht.report.text.TextReport;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;

/** Writes results as text, JSON or CSV, with what stands before, between and after them. */
final class Textdarstellung implements Darstellung {
    /** The JSON of a larger result goes straight to the output, since it is several times the result's size. */
    private static final int ZEILEN_IM_SPEICHER = 500;

    private final Format format;
    private final boolean ausfuehrlich;
    private final boolean farbe;
    private final Charset zeichensatz;
    private final boolean alsListe;
    private boolean geschrieben;

    Textdarstellung(Format format, boolean ausfuehrlich, boolean farbe, Charset zeichensatz, boolean mehrere) {
        this.format = format;
        this.ausfuehrlich = ausfuehrlich;
        this.farbe = farbe;
        this.zeichensatz = zeichensatz;
        alsListe = format == Format.JSON && mehrere;
    }

    @Override
    public Geprueft pruefe(Pegelrecht pegelrecht, Path datei) {
        Ergebnis ergebnis = pegelrecht.pruefe(datei);
        return new Geprueft(ergebnis, ergebnis(ergebnis));
    }

    private Teil ergebnis(Ergebnis ergebnis) {
        return switch (format) {
            case TEXT -> teil(TextReport.of(ergebnis, Darstellung.regelwerk(ergebnis), ausfuehrlich, farbe));
            case CSV -> teil(ErgebnisCsv.rows(ErgebnisTable.of(ergebnis, Darstellung.regelwerk(ergebnis))));
            default ->
                ergebnis.pruefungen().size() > ZEILEN_IM_SPEICHER
                        ? getrennt(ziel -> Json.write(ergebnis, format == Format.JSON, ziel))
                        : teil(json(ergebnis));
        };
    }

    /** In text, errors go to standard error alone. */
    @Override
    public Teil fehlschlag(String datei, List<Fehler> fehler) {
        return switch (format) {
            case TEXT -> ziel -> {};
            case CSV -> teil(ErgebnisCsv.rows(ErgebnisTable.failure(datei, fehler)));
            default -> teil(json(new Json.Failure(datei, fehler)));
        };
    }

    @Override
    public void beginne(OutputStream ziel) throws IOException {
        ziel.write(kodiere(format == Format.CSV ? ErgebnisCsv.header() : alsListe ? "[\n" : ""));
    }

    @Override
    public void schliesse(OutputStream ziel) throws IOException {
        ziel.write(kodiere(format == Format.TEXT || format == Format.CSV ? "" : alsListe ? "\n]\n" : "\n"));
    }

    private Teil teil(String text) {
        return teil(kodiere(text));
    }

    private Teil teil(byte[] inhalt) {
        return getrennt(ziel -> ziel.write(inhalt));
    }

    private Teil getrennt(Teil teil) {
        return ziel -> {
            if (geschrieben) {
                ziel.write(kodiere(dazwischen()));
            }
            teil.schreibe(ziel);
            geschrieben = true;
        };
    }

    private String dazwischen() {
        return switch (format) {
            case TEXT -> "\n" + "=".repeat(100) + "\n\n";
            case JSON -> ",\n";
            case JSONL -> "\n";
            default -> "";
        };
    }

    private byte[] json(Record inhalt) {
        return Json.bytes(inhalt, format == Format.JSON);
    }

    private byte[] kodiere(String text) {
        return Konsole.kodiere(text, zeichensatz);
    }
}
