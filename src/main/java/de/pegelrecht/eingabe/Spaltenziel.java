package de.pegelrecht.eingabe;

import de.pegelrecht.akustik.Punkt;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Termine;
import de.pegelrecht.fall.Zeitpegel;
import de.pegelrecht.fall.form.Einheit;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where the values under a heading belong in the model.
 *
 * @param weg the keys from the entry down; a point's coordinates end in one of {@link #ACHSEN}
 * @param einheit as the heading states it, or empty
 * @param prozent the model takes the value in per cent
 */
record Spaltenziel(List<String> weg, Type typ, String einheit, boolean prozent) {
    static final List<String> ACHSEN = List.of("[0]", "[1]", "[2]");

    private static final Pattern ZAHL = Pattern.compile("[-+−]?[\\d.,:]+");
    private static final Pattern BRUCHTEIL = Pattern.compile("-?(0\\.\\d+|1)");
    private static final Pattern TRENNER = Pattern.compile("\\s*[;\\n]\\s*|,\\s+");
    private static final Set<Class<?>> MIT_EINHEIT = Set.of(
            double.class, Double.class, int.class, Integer.class, Pegelangabe.class, Zeitpegel.class, Duration.class);
    private static final Set<Class<?>> MEHRTEILIG = Set.of(List.class, Punkt.class, Termine.class);

    Spaltenziel(Type typ, String... weg) {
        this(List.of(weg), typ, "", false);
    }

    Spaltenziel unter(String schluessel) {
        return new Spaltenziel(
                Stream.concat(Stream.of(schluessel), weg.stream()).toList(), typ, einheit, prozent);
    }

    Spaltenziel unter(Bauplan.Feld feld) {
        return new Spaltenziel(
                        weg,
                        typ,
                        einheit,
                        prozent || (feld.spanne() != null && feld.spanne().einheit() == Einheit.PROZENT))
                .unter(feld.schluessel());
    }

    /** Excel stores a cell that shows "10 %" as 0.1. */
    void pruefeInMappe(String text) {
        if (prozent && BRUCHTEIL.matcher(text).matches()) {
            throw new Unlesbar(
                    text,
                    "kann in Excel ein Bruchteil oder ein Prozentwert sein. Formatieren Sie die Zelle als Text und schreiben Sie den Wert mit Prozentzeichen, etwa „10 %“.");
        }
    }

    Spaltenziel in(String neu) {
        return new Spaltenziel(weg, typ, neu, prozent);
    }

    /** A cell holds one value, several with semicolons between them, or brackets as in a case file. */
    Knoten knoten(String text, int zeile) {
        if (typ != String.class && (text.startsWith("[") || text.startsWith("{"))) {
            try {
                return YamlBaum.lies("", text);
            } catch (FallUnlesbar e) {
                throw new Unlesbar(e.fehler().get(0).meldung());
            }
        }
        if (MEHRTEILIG.contains(Bauplan.klasse(typ)) && TRENNER.matcher(text).find()) {
            return new Knoten.Liste(
                    zeile,
                    TRENNER.splitAsStream(text).map(teil -> wert(teil, zeile)).toList(),
                    false);
        }
        return wert(text, zeile);
    }

    /** The heading's unit joins each bare number, so that a wrong one is refused like any other. */
    private Knoten wert(String text, int zeile) {
        Type einzeln = typ instanceof ParameterizedType liste ? liste.getActualTypeArguments()[0] : typ;
        boolean anhaengen = !einheit.isEmpty()
                && MIT_EINHEIT.contains(Bauplan.klasse(einzeln))
                && ZAHL.matcher(text).matches();
        return new Knoten.Wert(zeile, anhaengen ? text + " " + einheit : text);
    }
}
