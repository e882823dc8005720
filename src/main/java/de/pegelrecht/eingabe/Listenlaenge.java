package de.pegelrecht.eingabe;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.text.Decoding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.SequenceStartEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** Refuses a list that is too long before the tree of its YAML or JSON file has filled the heap. */
final class Listenlaenge {
    static final String ZU_LANG = "Die Liste hat mehr als " + Grenzen.EINTRAEGE + " Einträge. Teilen Sie den Fall auf.";

    private final String datei;
    private final List<Ebene> offene = new ArrayList<>();

    /** A list or a block that has begun. In a block, keys and values take turns. */
    private static final class Ebene {
        private final boolean liste;
        private int zeile;
        private int anzahl;
        private String schluessel = "";

        Ebene(boolean liste, int zeile) {
            this.liste = liste;
            this.zeile = zeile;
        }
    }

    private Listenlaenge(String datei) {
        this.datei = datei;
    }

    /** Syntax errors are left to the parser that builds the tree. */
    static void pruefe(String datei, byte[] inhalt) {
        if (verdaechtig(inhalt) && !new Listenlaenge(datei).alsJson(inhalt) && laengsteZeile(inhalt) <= Grenzen.ZEILE) {
            new Listenlaenge(datei).alsYaml(inhalt);
        }
    }

    /** Spares other files the second pass: a long list needs that many dashes, or commas within one bracket. */
    private static boolean verdaechtig(byte[] inhalt) {
        int[] kommas = new int[Grenzen.TIEFE + 1];
        int tiefe = 0;
        int striche = 0;
        for (int i = 0; i + 1 < inhalt.length; i++) {
            switch (inhalt[i]) {
                case '[', '{' -> {
                    tiefe = Math.min(tiefe + 1, Grenzen.TIEFE);
                    kommas[tiefe] = 0;
                }
                case ']', '}' -> tiefe = Math.max(tiefe - 1, 0);
                case ',' -> kommas[tiefe]++;
                case '-' -> striche += inhalt[i + 1] <= ' ' ? 1 : 0;
                default -> {}
            }
            if (striche > Grenzen.EINTRAEGE || kommas[tiefe] >= Grenzen.EINTRAEGE) {
                return true;
            }
        }
        return false;
    }

    private static int laengsteZeile(byte[] inhalt) {
        int laengste = 0;
        int laenge = 0;
        for (byte zeichen : inhalt) {
            laenge = zeichen == '\n' || zeichen == '\r' ? 0 : laenge + 1;
            laengste = Math.max(laengste, laenge);
        }
        return laengste;
    }

    /** Returns whether the file is JSON. */
    private boolean alsJson(byte[] inhalt) {
        try (JsonParser parser = JsonBaum.JSON.createParser(leser(inhalt))) {
            for (JsonToken teil = parser.nextToken(); teil != null; teil = parser.nextToken()) {
                if (teil.isStructEnd()) {
                    ende();
                    continue;
                }
                int zeile = parser.currentTokenLocation().getLineNr();
                zaehle(teil == JsonToken.FIELD_NAME ? parser.currentName() : "", zeile);
                if (teil.isStructStart()) {
                    offene.add(new Ebene(teil == JsonToken.START_ARRAY, zeile));
                }
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Returns whether the file is YAML. */
    private boolean alsYaml(byte[] inhalt) {
        LoaderOptions optionen = new LoaderOptions();
        optionen.setCodePointLimit(Grenzen.BYTES);
        try (Reader text = leser(inhalt)) {
            ParserImpl parser = new ParserImpl(new StreamReader(text), optionen);
            while (parser.peekEvent() != null && offene.size() <= Grenzen.TIEFE) {
                Event teil = parser.getEvent();
                int zeile = teil.getStartMark().getLine() + 1;
                if (teil instanceof NodeEvent) {
                    zaehle(teil instanceof ScalarEvent wert ? wert.getValue() : "", zeile);
                }
                if (teil instanceof CollectionStartEvent) {
                    offene.add(new Ebene(teil instanceof SequenceStartEvent, zeile));
                } else if (teil instanceof CollectionEndEvent) {
                    ende();
                }
            }
            return true;
        } catch (IOException | YAMLException | IllegalArgumentException | IndexOutOfBoundsException e) {
            return false;
        }
    }

    private static Reader leser(byte[] inhalt) throws IOException {
        return Decoding.reader(new ByteArrayInputStream(inhalt), Arrays.copyOf(inhalt, 1 << 17));
    }

    private void zaehle(String text, int zeile) {
        if (offene.isEmpty()) {
            return;
        }
        Ebene ebene = offene.get(offene.size() - 1);
        ebene.anzahl++;
        if (!ebene.liste && ebene.anzahl % 2 == 1) {
            ebene.schluessel = text;
            ebene.zeile = zeile;
        } else if (ebene.liste && ebene.anzahl > Grenzen.EINTRAEGE) {
            ende();
            String pfad = offene.stream()
                    .map(eine -> eine.liste ? "[" + (eine.anzahl - 1) + "]" : "." + eine.schluessel)
                    .collect(Collectors.joining())
                    .replaceFirst("^\\.", "");
            int beginn = offene.isEmpty() ? ebene.zeile : offene.get(offene.size() - 1).zeile;
            throw new FallUnlesbar(datei, List.of(new Fehler(beginn, pfad, ZU_LANG)));
        }
    }

    private void ende() {
        offene.remove(offene.size() - 1);
    }
}
