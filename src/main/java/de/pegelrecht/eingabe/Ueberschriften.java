package de.pegelrecht.eingabe;

import de.pegelrecht.akustik.Punkt;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.Zeitpegel;
import de.pegelrecht.text.Spelling;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the key of a model record that a heading such as "Lr Nacht [dB(A)]" stands for. */
final class Ueberschriften {
    private static final int LAENGSTE = 200;
    private static final Pattern WORT = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");
    private static final Pattern EINHEIT = Pattern.compile(
            "(?is)(.+?)[\\s,/]*(?:\\[(.*)]|\\((dB ?\\(.\\)|[^()]*)\\)|\\sin\\s+(\\S+)|[\\s/](dB ?(?:\\(.\\)|A)?))");
    private static final Map<String, String> ZEITEN = Map.of(
            "t",
            "tag",
            "tags",
            "tag",
            "tageszeit",
            "tag",
            "n",
            "nacht",
            "nachts",
            "nacht",
            "nachtzeit",
            "nacht",
            "morgens",
            "morgen",
            "mittags",
            "mittag",
            "abends",
            "abend");
    private static final Map<String, Integer> ACHSEN = Map.of(
            "x",
            0,
            "ost",
            0,
            "ostwert",
            0,
            "rechtswert",
            0,
            "y",
            1,
            "nord",
            1,
            "nordwert",
            1,
            "hochwert",
            1,
            "hoehe",
            2,
            "hoeheuebergrund",
            2);
    /** What reports write for a key. A bare "Z" is missing on purpose: it is often the height above sea level. */
    private static final Map<String, String> ANDERE_NAMEN = andereNamen("""
id: immissionsort io ionr immissionspunkt ip name bezeichnung quelle schallquelle teilflaeche tf hindernis strasse gleis maschine sektor
gebiet: nutzung gebietsart gebietsnutzung gebietseinstufung gebietsausweisung
beurteilungspegel: lr
beurteilungspegel tag: lrt
beurteilungspegel nacht: lrn
spitzenpegel: lmax lafmax maximalpegel
spitzenpegel tag: ltmax
spitzenpegel nacht: lnmax
vorbelastung: lvor
lek: emissionskontingent
lwa: schallleistung schallleistungspegel
ki: impulszuschlag
kt: tonzuschlag
tage: wochentag wochentage
von: beginn
bis: ende
dauer: einwirkzeit einwirkdauer
lage x: x ost ostwert rechtswert
lage y: y nord nordwert hochwert
lage hoehe: hoehe hoeheuebergrund
betrieb tage: tage wochentage
betrieb von: von
betrieb bis: bis
betrieb dauer: dauer einwirkzeit
betrieb anzahl: anzahl vorgaenge
anzahl: vorgaenge
""");

    private Ueberschriften() {}

    static Optional<Spaltenziel> ziel(String ueberschrift, Class<?> art) {
        if (ueberschrift.length() > LAENGSTE) {
            return Optional.empty();
        }
        Matcher teile = EINHEIT.matcher(ueberschrift);
        Optional<Spaltenziel> ganz = imBlock(ueberschrift, art);
        // "Lr (Tag)" has no unit. But a free name would swallow one, and "[m]" is not the key "m".
        if (!teile.matches()
                || (ganz.isPresent()
                        && (teile.group(3) != null && zeit(teile.group(3)).isPresent()))) {
            return ganz;
        }
        return imBlock(teile.group(1), art)
                .map(ziel -> ziel.in(einheit(ueberschrift)))
                .or(() -> ganz);
    }

    static String einheit(String ueberschrift) {
        Matcher teile = EINHEIT.matcher(ueberschrift);
        if (ueberschrift.length() > LAENGSTE || !teile.matches()) {
            return "";
        }
        return IntStream.rangeClosed(2, teile.groupCount())
                .mapToObj(teile::group)
                .filter(Objects::nonNull)
                .map(String::strip)
                .filter(einheit -> !einheit.equals("-"))
                .findFirst()
                .orElse("");
    }

    static String ohneEinheit(String ueberschrift) {
        Matcher teile = EINHEIT.matcher(ueberschrift);
        return ueberschrift.length() <= LAENGSTE && teile.matches() ? teile.group(1) : ueberschrift;
    }

    static boolean nenntEintrag(String ueberschrift) {
        String kern = Spelling.normalized(ueberschrift);
        return kern.equals("id") || "id".equals(ANDERE_NAMEN.get(kern));
    }

    static Optional<String> zeit(String wort) {
        String kern = Spelling.normalized(wort);
        return ZEITEN.containsValue(kern) ? Optional.of(kern) : Optional.ofNullable(ZEITEN.get(kern));
    }

    /** The longest run of leading words that is a key wins, and a key goes before another name. */
    private static Optional<Spaltenziel> imBlock(String text, Class<?> art) {
        List<Integer> enden = WORT.matcher(text)
                .results()
                .map(wort -> wort.end())
                .sorted(Comparator.reverseOrder())
                .toList();
        for (int ende : enden) {
            Bauplan.Feld feld = Bauplan.von(art).nachKern().get(Spelling.normalized(text.substring(0, ende)));
            Optional<Spaltenziel> ziel = feld == null
                    ? Optional.empty()
                    : imWert(rest(text, ende), feld.typ()).map(innen -> innen.unter(feld));
            if (ziel.isPresent()) {
                return ziel;
            }
        }
        for (int ende : enden) {
            for (String name : ANDERE_NAMEN
                    .getOrDefault(Spelling.normalized(text.substring(0, ende)), "")
                    .split("\\|", -1)) {
                String[] teile = (name + " " + rest(text, ende)).split(" ", 2);
                Bauplan.Feld feld = Bauplan.von(art).nachKern().get(teile[0]);
                if (feld != null) {
                    return imWert(teile[1].strip(), feld.typ()).map(innen -> innen.unter(feld));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Spaltenziel> imWert(String text, Type typ) {
        Class<?> klasse = Bauplan.klasse(typ);
        if (klasse == JeOrt.class || klasse == Map.class) {
            Type[] argumente = ((ParameterizedType) typ).getActualTypeArguments();
            return Optional.of(unterNamen(text, argumente[argumente.length - 1]));
        }
        String kern = Spelling.normalized(text);
        if (kern.isEmpty()) {
            return Optional.of(new Spaltenziel(typ));
        }
        if (klasse == Pegeltabelle.class || klasse == Zeitpegel.class) {
            return zeit(text).map(zeit -> new Spaltenziel(Pegelangabe.class, zeit));
        }
        if (klasse == Punkt.class) {
            return Optional.ofNullable(ACHSEN.get(kern))
                    .map(achse -> new Spaltenziel(double.class, Spaltenziel.ACHSEN.get(achse)));
        }
        Class<?> block = Bauplan.istBlock(typ) ? klasse : Bauplan.eintragsart(typ);
        return block == null ? Optional.empty() : imBlock(text, block);
    }

    /** The rest of the heading is a name of the user's, such as an Immissionsort, and keeps its spelling. */
    private static Spaltenziel unterNamen(String text, Type typ) {
        int letztes = WORT.matcher(text)
                .results()
                .mapToInt(wort -> wort.start())
                .max()
                .orElse(0);
        Optional<String> zeit = typ == Pegeltabelle.class ? zeit(text.substring(letztes)) : Optional.empty();
        String name = zeit.isEmpty() ? text : text.substring(0, letztes).replaceFirst("[\\s.,_]+$", "");
        Spaltenziel ziel =
                zeit.map(eine -> new Spaltenziel(Pegelangabe.class, eine)).orElse(new Spaltenziel(typ));
        return name.isEmpty() ? ziel : ziel.unter(name);
    }

    private static String rest(String text, int ab) {
        return text.substring(ab).replaceFirst("^[\\s.,_:]+", "");
    }

    /** A name with several meanings lists them with bars between; the first that the record has is taken. */
    private static Map<String, String> andereNamen(String liste) {
        Map<String, String> namen = new HashMap<>();
        liste.lines().map(zeile -> zeile.strip().split(": ", 2)).forEach(teile -> {
            for (String name : teile[1].split(" ", -1)) {
                namen.merge(name, teile[0], (erste, zweite) -> erste + "|" + zweite);
            }
        });
        return namen;
    }
}
