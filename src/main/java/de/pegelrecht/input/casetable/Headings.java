package de.pegelrecht.input.casetable;

import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.input.binding.Notation;
import de.pegelrecht.input.binding.RecordKeys;
import de.pegelrecht.text.Spelling;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the key of a model record that a heading such as "Lr Nacht [dB(A)]" stands for. */
public final class Headings {
    private static final int MAX_LENGTH = 200;
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");
    private static final Pattern UNIT = Pattern.compile(
            "(?is)(.+?)[\\s,/]*(?:\\[(.*)]|\\((dB ?\\(.\\)|[^()]*)\\)|\\sin\\s+(\\S+)|[\\s/](dB ?(?:\\(.\\)|A)?))");
    /** What reports write for a key. A bare "Z" is missing on purpose: it is often the height above sea level. */
    private static final Map<String, String> SYNONYMS = synonyms("""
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

    private Headings() {}

    public static Optional<ColumnTarget> target(String heading, Class<?> model) {
        if (heading.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        Matcher parts = UNIT.matcher(heading);
        Optional<ColumnTarget> whole = inBlock(heading, model);
        // "Lr (Tag)" has no unit. But a free name would swallow one, and "[m]" is not the key "m".
        if (!parts.matches()
                || (whole.isPresent()
                        && parts.group(3) != null
                        && zeit(parts.group(3)).isPresent())) {
            return whole;
        }
        return inBlock(parts.group(1), model)
                .map(target -> target.withUnit(unit(heading)))
                .or(() -> whole);
    }

    static String unit(String heading) {
        Matcher parts = UNIT.matcher(heading);
        if (heading.length() > MAX_LENGTH || !parts.matches()) {
            return "";
        }
        return IntStream.rangeClosed(2, parts.groupCount())
                .mapToObj(parts::group)
                .filter(Objects::nonNull)
                .map(String::strip)
                .filter(unit -> !unit.equals("-"))
                .findFirst()
                .orElse("");
    }

    static String withoutUnit(String heading) {
        Matcher parts = UNIT.matcher(heading);
        return heading.length() <= MAX_LENGTH && parts.matches() ? parts.group(1) : heading;
    }

    static boolean namesEntry(String heading) {
        String normalized = Spelling.normalized(heading);
        return normalized.equals("id") || "id".equals(SYNONYMS.get(normalized));
    }

    static Optional<String> zeit(String word) {
        return switch (Spelling.normalized(word)) {
            case "tag", "t", "tags", "tageszeit" -> Optional.of("tag");
            case "nacht", "n", "nachts", "nachtzeit" -> Optional.of("nacht");
            case "morgen", "morgens" -> Optional.of("morgen");
            case "mittag", "mittags" -> Optional.of("mittag");
            case "abend", "abends" -> Optional.of("abend");
            default -> Optional.empty();
        };
    }

    private static Optional<Integer> axis(String word) {
        return switch (Spelling.normalized(word)) {
            case "x", "ost", "ostwert", "rechtswert" -> Optional.of(0);
            case "y", "nord", "nordwert", "hochwert" -> Optional.of(1);
            case "hoehe", "hoeheuebergrund" -> Optional.of(2);
            default -> Optional.empty();
        };
    }

    /** The longest run of leading words that is a key wins, and a key goes before another name. */
    private static Optional<ColumnTarget> inBlock(String text, Class<?> model) {
        List<Integer> ends = WORD.matcher(text)
                .results()
                .map(MatchResult::end)
                .sorted(Comparator.reverseOrder())
                .toList();
        for (int end : ends) {
            RecordKeys.Field field = RecordKeys.of(model).field(text.substring(0, end));
            Optional<ColumnTarget> target = field == null
                    ? Optional.empty()
                    : inValue(rest(text, end), field.type()).map(inner -> inner.under(field));
            if (target.isPresent()) {
                return target;
            }
        }
        for (int end : ends) {
            for (String name : SYNONYMS.getOrDefault(Spelling.normalized(text.substring(0, end)), "")
                    .split("\\|", -1)) {
                String[] parts = (name + " " + rest(text, end)).split(" ", 2);
                RecordKeys.Field field = RecordKeys.of(model).field(parts[0]);
                if (field != null) {
                    return inValue(parts[1].strip(), field.type()).map(inner -> inner.under(field));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<ColumnTarget> inValue(String text, Type type) {
        Notation notation = Notation.of(type);
        if (notation == Notation.JE_ORT || notation == Notation.BY_NAME) {
            return Optional.of(underName(text, Notation.element(type)));
        }
        if (Spelling.normalized(text).isEmpty()) {
            return Optional.of(new ColumnTarget(type));
        }
        return switch (notation) {
            case PEGELTABELLE, ZEITPEGEL -> zeit(text).map(zeit -> new ColumnTarget(Pegelangabe.class, zeit));
            case ABSORPTION -> Optional.of(underName(text, double.class));
            case PUNKT -> axis(text).map(axis -> new ColumnTarget(double.class, ColumnTarget.AXES.get(axis)));
            default -> Optional.ofNullable(Notation.blockType(type)).flatMap(block -> inBlock(text, block));
        };
    }

    /** The rest of the heading is a name of the user's, such as an Immissionsort, and keeps its spelling. */
    private static ColumnTarget underName(String text, Type type) {
        int last =
                WORD.matcher(text).results().mapToInt(MatchResult::start).max().orElse(0);
        Optional<String> zeit =
                Notation.of(type) == Notation.PEGELTABELLE ? zeit(text.substring(last)) : Optional.empty();
        String name = zeit.isEmpty() ? text : text.substring(0, last).replaceFirst("[\\s.,_]+$", "");
        ColumnTarget target =
                zeit.map(key -> new ColumnTarget(Pegelangabe.class, key)).orElse(new ColumnTarget(type));
        return name.isEmpty() ? target : target.under(name);
    }

    private static String rest(String text, int from) {
        return text.substring(from).replaceFirst("^[\\s.,_:]+", "");
    }

    /** A name with several meanings lists them with bars between; the first that the record has is taken. */
    private static Map<String, String> synonyms(String list) {
        Map<String, String> names = new HashMap<>();
        list.lines().map(line -> line.strip().split(": ", 2)).forEach(parts -> {
            for (String name : parts[1].split(" ", -1)) {
                names.merge(name, parts[0], (first, second) -> first + "|" + second);
            }
        });
        return names;
    }
}
